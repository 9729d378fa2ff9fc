import dagre from '@dagrejs/dagre'
import { Failure } from '../failure.js'
import { groupBy } from '../group.js'
import type { Arrow, Box, Diagram } from './diagram.js'

export interface Point {
  x: number
  y: number
}

export interface Size {
  width: number
  height: number
}

/** A box by its centre. */
export type Placed = Point & Size & { box: Box }

export interface Layout extends Size {
  boxes: Placed[]
  arrows: { arrow: Arrow; points: Point[] }[]
}

// Layout time grows faster than the graph, and nobody reads a picture of this size.
const MOST_BOXES = 400
const MOST_CROSSINGS = 10_000

/** How much of a box's side its lines may take up. */
const FAN = 36

/** Consumers on the left, their dependencies on the right. */
export function layOut({ boxes, arrows }: Diagram, sizeOf: (box: Box) => Size): Layout {
  if (boxes.length > MOST_BOXES || columnsCrossed(arrows) > MOST_CROSSINGS) {
    throw new Failure(
      `The graph (${boxes.length} nodes, ${arrows.length} edges) is too large to lay out as an SVG. ` +
        'Narrow it with --focus, or give --format dot to Graphviz.',
    )
  }
  if (boxes.length === 0) return { width: 0, height: 0, boxes: [], arrows: [] }

  const graph = new dagre.graphlib.Graph()
  graph.setGraph({ rankdir: 'LR', nodesep: 18, edgesep: 10, ranksep: 52 })
  for (const box of boxes) graph.setNode(box.key, sizeOf(box))
  for (const { from, to } of arrows) if (from !== to) graph.setEdge(from.key, to.key, {})
  dagre.layout(graph)

  // With one width to a column, a line can bend in the gaps and cross no box.
  const columns = new Map<number, number>()
  for (const { key } of boxes) {
    const { x, width } = graph.node(key)
    columns.set(x, Math.max(width, columns.get(x) ?? 0))
  }
  const place = (box: Box): Placed => {
    const { x, y, width, height } = graph.node(box.key)
    return { box, x, y, height, width: columns.get(x) ?? width }
  }

  const routes = arrows.map((arrow) => {
    const [from, to] = [place(arrow.from), place(arrow.to)]
    if (arrow.from === arrow.to) return { arrow, points: loop(from) }
    const half = Math.sign(to.x - from.x) / 2
    const crossings = graph
      .edge(arrow.from.key, arrow.to.key)
      .points.slice(1, -1)
      .flatMap(({ x, y }: Point) => {
        const width = columns.get(x)
        return width
          ? [
              { x: x - half * width, y },
              { x: x + half * width, y },
            ]
          : []
      })
    return {
      arrow,
      points: [
        { x: from.x + half * from.width, y: from.y },
        ...crossings,
        { x: to.x - half * to.width, y: to.y },
      ],
    }
  })
  spreadEnds(routes.filter(({ arrow }) => arrow.from !== arrow.to).map(({ points }) => points))

  // The size that dagre reports leaves out lines that pass above or below every box.
  const placed = boxes.map(place)
  const points = routes.flatMap((route) => route.points)
  const top = points.reduce((least, { y }) => Math.min(least, y), 0)
  for (const point of [...placed, ...points]) point.y -= top
  const height = points.reduce((most, { y }) => Math.max(most, y), graph.graph().height - top)
  return { width: graph.graph().width, height, boxes: placed, arrows: routes }
}

/** An estimate of dagre's work, which is a hidden node for every column that every line crosses. */
function columnsCrossed(arrows: Arrow[]): number {
  const leaving = groupBy(arrows, ({ from }) => from)
  const depths = new Map<Box, number>()
  const depthOf = (box: Box): number => {
    if (!depths.has(box)) {
      // Set first, so that a cycle ends here.
      depths.set(box, 0)
      depths.set(box, Math.max(0, ...(leaving.get(box) ?? []).map(({ to }) => depthOf(to) + 1)))
    }
    return depths.get(box) ?? 0
  }
  return arrows.reduce((sum, { from, to }) => sum + Math.abs(depthOf(from) - depthOf(to)), 0)
}

/** Out of the right side and back into it. */
function loop({ x, y, width }: Placed): Point[] {
  return [-9, 9].map((offset) => ({ x: x + width / 2, y: y + offset }))
}

/** Lines that meet one side of a box are fanned out along it, in the order in which they leave. */
function spreadEnds(lines: Point[][]): void {
  const ends = lines.flatMap((points) => [points.slice(0, 2), points.slice(-2).reverse()]) as [Point, Point][]
  for (const side of groupBy(ends, ([end]) => `${end.x} ${end.y}`).values()) {
    const gap = Math.min(10, FAN / side.length)
    const inOrder = side.toSorted(([, a], [, b]) => a.y - b.y)
    for (const [index, [end]] of inOrder.entries()) end.y += (index - (side.length - 1) / 2) * gap
  }
}
