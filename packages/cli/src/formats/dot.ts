import type { Arrow, Box, Diagram } from './diagram.js'
import { FAULT, INK, LINE, LOOKS, strokeOf } from './palette.js'

// Graphviz gives meaning to backslashes and to HTML entities inside a label.
const text = (value: string) => value.replace(/[\\"]/g, '\\$&').replaceAll('&', '&amp;')

export function toDot({ boxes, arrows }: Diagram): string {
  const lines = [
    'rankdir=LR',
    `node [shape=box, style="rounded,filled", fontname="Helvetica", fontsize=11, fontcolor="${INK}"]`,
    `edge [color="${LINE}"]`,
    ...boxes.map(node),
    ...arrows.map(edge),
  ]
  return `digraph scopewire {\n${lines.map((line) => `  ${line};\n`).join('')}}\n`
}

function node(box: Box): string {
  const colours = `fillcolor="${LOOKS[box.look].fill}", color="${strokeOf(box)}"`
  const marks = (box.faulty ? ', penwidth=2' : '') + (box.unverified ? ', style="rounded,filled,dashed"' : '')
  return `${box.key} [label="${text(box.title)}\\n${text(box.detail)}", ${colours}${marks}]`
}

function edge({ from, to, deferred, optional, faulty }: Arrow): string {
  const styles = [
    deferred && 'style=dashed',
    optional && 'arrowhead=empty',
    faulty && `color="${FAULT}", penwidth=2`,
  ]
  const attributes = styles.filter(Boolean).join(', ')
  return `${from.key} -> ${to.key}${attributes && ` [${attributes}]`}`
}
