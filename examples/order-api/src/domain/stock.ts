import type { Line, Product } from './model.js'
import { Refusal } from './refusal.js'

/** Refuses lines that the products' stock cannot cover. A product may appear on several lines. */
export function requireStock(lines: Line[], products: Product[]): void {
  for (const { sku, stock } of products) {
    const wanted = lines.reduce((sum, line) => sum + (line.sku === sku ? line.quantity : 0), 0)
    if (wanted > stock) throw new Refusal('out-of-stock', `${sku}: ${wanted} ordered, ${stock} in stock`)
  }
}
