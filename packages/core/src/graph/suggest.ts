import { quote } from '../errors.js'
import type { Name } from '../registration/recipe.js'

/** A sentence that names the nearest candidate, with a leading space; empty if none is near. */
export function suggestion(name: Name, candidates: Iterable<Name>): string {
  const best = nearest(name, candidates)
  return best === undefined ? '' : ` Did you mean ${quote(best)}?`
}

export function nearest(name: Name, candidates: Iterable<Name>): string | undefined {
  const wanted = String(name).toLowerCase()
  let limit = Math.max(1, Math.min(3, Math.ceil(wanted.length / 3))) + 1
  let best: string | undefined
  for (const candidate of candidates) {
    if (typeof candidate !== 'string' || Math.abs(candidate.length - wanted.length) >= limit) continue
    const edits = distance(wanted, candidate.toLowerCase())
    if (edits >= limit || edits >= wanted.length) continue
    limit = edits
    best = candidate
  }
  return best
}

/** Edits from one word to another, where swapping two neighbours is one edit. */
function distance(from: string, to: string): number {
  const at = (row: number[], index: number) => row[index] ?? Number.POSITIVE_INFINITY
  let older: number[] = []
  let previous = Array.from({ length: to.length + 1 }, (_, index) => index)
  for (let i = 1; i <= from.length; i++) {
    const row = [i]
    for (let j = 1; j <= to.length; j++) {
      const replaced = at(previous, j - 1) + (from[i - 1] === to[j - 1] ? 0 : 1)
      const swaps = i > 1 && j > 1 && from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1]
      row.push(
        Math.min(replaced, at(previous, j) + 1, at(row, j - 1) + 1, swaps ? at(older, j - 2) + 1 : replaced),
      )
    }
    older = previous
    previous = row
  }
  return at(previous, to.length)
}
