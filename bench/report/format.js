export const decimal = (value, digits) =>
  value.toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits })

export const whole = (value) => decimal(value, 0)
export const percent = (value) => `${whole(value * 100)}%`

/** Three decimals near 1, where the limits are close, and fewer further off. */
export const ratio = (value) => decimal(value, value < 2 ? 3 : value < 100 ? 2 : 0)

/** A median, with its quartiles if it has any. */
export function spread({ median, low = median, high = median }, format) {
  return low === high ? format(median) : `${format(median)} (${format(low)}–${format(high)})`
}

/** A Markdown table of a label and figures, padded so that it also reads well in a terminal. */
export function table(head, rows) {
  const widths = head.map((_, column) => Math.max(3, ...[head, ...rows].map((row) => row[column].length)))
  const pad = (cell, column) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]))
  const rule = widths.map((width, column) => (column === 0 ? '-' : ':').padStart(width, '-'))
  return [head, rule, ...rows].map((row) => `| ${row.map(pad).join(' | ')} |`).join('\n')
}
