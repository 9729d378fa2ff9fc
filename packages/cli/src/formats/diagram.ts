import type { Graph, GraphNode, Report } from 'scopewire'
import { groupBy } from '../group.js'
import { printable } from '../text.js'

/** A lifetime; or a name that is not registered, and is required (`missing`) or not (`absent`). */
export type Look = GraphNode['lifetime'] | 'missing' | 'absent'

export interface Box {
  /** Safe as an identifier in every format, which a name is not. */
  readonly key: string
  readonly title: string
  readonly detail: string
  look: Look
  /** Its source does not show all of its dependencies, so arrows may be missing. */
  readonly unverified: boolean
  faulty: boolean
}

export interface Arrow {
  readonly from: Box
  readonly to: Box
  readonly deferred: boolean
  readonly optional: boolean
  faulty: boolean
}

/** What every format draws. Titles and details are printable, but not yet escaped for a format. */
export interface Diagram {
  readonly boxes: Box[]
  readonly arrows: Arrow[]
  readonly report: Report
  /** How many nodes `--hide` left out. */
  readonly hidden: number
}

export function toDiagram(graph: Graph, hidden: number): Diagram {
  const { errors, warnings } = graph
  const nodes = new Map(graph.nodes.map((node) => [node.id, node]))
  const boxes = new Map<string, Box>()
  const add = (id: string, detail: string, look: Look) => {
    const box = {
      key: `n${boxes.size}`,
      title: printable(id),
      detail: printable(detail),
      look,
      unverified: nodes.get(id)?.verified === false,
      faulty: look === 'missing',
    }
    boxes.set(id, box)
    return box
  }
  for (const node of graph.nodes) add(node.id, detailOf(node), node.lifetime)
  const required = new Set(graph.edges.filter(({ optional }) => !optional).map(({ to }) => to))
  const boxOf = (id: string) =>
    boxes.get(id) ?? add(id, 'not registered', required.has(id) ? 'missing' : 'absent')

  const step = (from: string, to: string | undefined) => JSON.stringify([from, to])
  const steps = new Set(errors.flatMap(({ path }) => path.map((name, index) => step(name, path[index + 1]))))
  const nameOf = (id: string) => nodes.get(id)?.name ?? id
  // Paths leave out the step from a pattern to its own parts, which share its name.
  const inner = new Set<Arrow>()
  const arrows = graph.edges.map(({ from, to, deferred, optional }) => {
    const arrow = { from: boxOf(from), to: boxOf(to), deferred, optional, faulty: false }
    if (nodes.get(to)?.partOf === from && nameOf(to) === nameOf(from)) inner.add(arrow)
    else
      arrow.faulty = steps.has(step(nameOf(from), nameOf(to))) || (arrow.to.look === 'missing' && !optional)
    return arrow
  })

  const holders = groupBy(inner, ({ to }) => to)
  const faulty = new Set(arrows.filter((arrow) => arrow.faulty))
  for (const arrow of faulty) {
    arrow.faulty = arrow.from.faulty = arrow.to.faulty = true
    for (const holder of holders.get(arrow.from) ?? []) faulty.add(holder)
  }
  for (const name of errors.flatMap(({ path }) => path)) {
    const box = boxes.get(name)
    if (box) box.faulty = true
  }
  return { boxes: [...boxes.values()], arrows, report: { errors, warnings }, hidden }
}

function detailOf({ id, name, kind, lifetime, target, async, verified }: GraphNode): string {
  const isPlain = kind === 'class' || kind === 'function'
  const what = [isPlain ? '' : kind, target === id || target === name ? '' : target].filter(Boolean).join(' ')
  return [lifetime, what, async && 'async', !verified && 'unverified'].filter(Boolean).join(', ')
}
