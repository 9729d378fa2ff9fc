import { groupBy } from '../group.js'
import { count } from '../text.js'
import type { Arrow, Box, Diagram } from './diagram.js'
import { faultLines, summary } from './report.js'

// Deeper branches start again at the margin, so that indentation cannot outgrow the graph.
const MOST_LEVELS = 16

/** Each service's dependencies are listed once, so the output is linear in the size of the graph. */
export function toTree({ boxes, arrows, report, hidden }: Diagram): string {
  const leaving = groupBy(arrows, ({ from }) => from)
  const needed = new Set(arrows.map(({ to }) => to))
  const listed = new Set<Box>()
  const shown = new Set<Box>()
  const postponed = new Set<Box>()
  const ancestors = new Set<Box>()
  const lines: string[] = []

  function list(box: Box, indent: string): void {
    listed.add(box)
    ancestors.add(box)
    const branches = leaving.get(box) ?? []
    for (const [index, arrow] of branches.entries()) {
      const isLast = index === branches.length - 1
      const note = noteOn(arrow.to)
      shown.add(arrow.to)
      lines.push(`${indent}${isLast ? '└─' : '├─'} ${label(arrow.to, arrow)}${note}`)
      if (!note) list(arrow.to, indent + (isLast ? '   ' : '│  '))
    }
    ancestors.delete(box)
  }

  /** Why this mention of a service does not list its dependencies. */
  function noteOn(box: Box): string {
    if (!leaving.has(box)) return ''
    if (ancestors.has(box)) return ' (cycle)'
    if (listed.has(box)) return ' (see above)'
    if (ancestors.size >= MOST_LEVELS) postponed.add(box)
    return postponed.has(box) ? ' (see below)' : ''
  }

  // What nothing needs comes first; what is left after that is on a cycle.
  for (const top of [...boxes.filter((box) => !needed.has(box)), ...boxes]) {
    if (shown.has(top)) continue
    postponed.add(top)
    for (const box of postponed) {
      shown.add(box)
      lines.push(label(box))
      list(box, '')
    }
    postponed.clear()
  }

  if (hidden > 0) lines.push(`(${count(hidden, 'service')} hidden)`)
  else if (boxes.length === 0) lines.push('Nothing is registered.')
  const faults = faultLines(report)
  return `${(faults.length > 0 ? [...lines, '', ...faults, summary(report)] : lines).join('\n')}\n`
}

function label(box: Box, arrow?: Arrow): string {
  const marks = [
    arrow?.deferred && ' deferred',
    arrow?.optional && ' optional',
    (arrow ?? box).faulty && ' ✗',
  ]
  return `${box.title} [${box.detail}]${marks.filter(Boolean).join('')}`
}
