import { groupBy } from '../group.js'
import type { Arrow, Box, Diagram } from './diagram.js'

/** A service with this many consumers belongs under none of them. */
const HUB_CONSUMERS = 6
/** A deeper branch starts again at the margin, so that the indentation fits a page. */
const MOST_LEVELS = 10

export interface Row {
  readonly box: Box
  readonly level: number
  /** The arrow from the consumer that this row is indented under. */
  readonly entry: Arrow | undefined
  /** The arrows to dependencies whose rows are elsewhere. */
  readonly others: Arrow[]
  readonly consumers: Box[]
}

/** Gives each service one row, under a consumer that is nearest to the top. Hubs have a list of their own. */
export function toOutline({ boxes, arrows }: Diagram): { main: Row[]; hubs: Row[] } {
  const leaving = groupBy(arrows, ({ from }) => from)
  const entering = groupBy(arrows, ({ to }) => to)
  const consumersOf = (box: Box) => [...new Set(entering.get(box)?.map(({ from }) => from))]
  const hubs = new Set(boxes.filter((box) => consumersOf(box).length >= HUB_CONSUMERS))

  // Among equals, the consumer that is registered closest to a service is probably of the same feature.
  const positions = new Map(boxes.map((box, index) => [box, index]))
  const distance = ({ from, to }: Arrow) => Math.abs((positions.get(from) ?? 0) - (positions.get(to) ?? 0))

  const placed = new Set<Box>()
  const branches = new Set<Arrow>()

  /** Chooses the branches below these tops, level by level. Gives what lies too deep. */
  function grow(tops: Box[]): Box[] {
    for (const top of tops) placed.add(top)
    let parents = tops
    for (let level = 1; parents.length > 0; level++) {
      const candidates = parents.flatMap((box) => leaving.get(box) ?? [])
      parents = []
      for (const arrow of candidates.sort((a, b) => distance(a) - distance(b))) {
        if (placed.has(arrow.to) || hubs.has(arrow.to)) continue
        placed.add(arrow.to)
        parents.push(arrow.to)
        if (level < MOST_LEVELS) branches.add(arrow)
      }
      if (level === MOST_LEVELS) return parents
    }
    return []
  }

  function rowsOf(box: Box, level: number, entry?: Arrow): Row[] {
    const all = leaving.get(box) ?? []
    const others = all.filter((arrow) => !branches.has(arrow))
    const below = all.flatMap((arrow) => (branches.has(arrow) ? rowsOf(arrow.to, level + 1, arrow) : []))
    return [{ box, level, entry, others, consumers: consumersOf(box) }, ...below]
  }

  /** The rows of each tree. */
  function list(first: Box[]): Row[][] {
    const rounds: Box[][] = []
    for (let tops = first; tops.length > 0; tops = grow(tops)) rounds.push(tops)
    return rounds.flat().map((top) => rowsOf(top, 0))
  }

  const main = list(boxes.filter((box) => !entering.has(box))).sort((a, b) => b.length - a.length)
  const hubRows = list([...hubs].sort((a, b) => consumersOf(b).length - consumersOf(a).length))
  // What is still left is on a cycle that nothing leads to, or below one.
  const cycles = boxes.flatMap((box) => (placed.has(box) ? [] : list([box])))
  return { main: [...main, ...cycles].flat(), hubs: hubRows.flat() }
}
