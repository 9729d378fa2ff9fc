import { count } from '../text.js'
import type { Arrow, Box, Diagram } from './diagram.js'
import { layOut, type Placed, type Point } from './layout.js'
import { FAULT, INK, LINE, LOOKS, PAPER, strokeOf } from './palette.js'

const MARGIN = 24
const BOX_HEIGHT = 46
const LEGEND_HEIGHT = 44
const LOOP_WIDTH = 30
const TITLE_SIZE = 13
const DETAIL_SIZE = 11
const MOST_CHARACTERS = 48

// In a fixed-width font a text's width is known without measuring it.
const FONT = "ui-monospace, Menlo, Consolas, 'Liberation Mono', 'DejaVu Sans Mono', monospace"
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/u

const widthOf = (text: string, size: number) =>
  Math.ceil(size * [...text].reduce((sum, char) => sum + (WIDE.test(char) ? 1.2 : 0.62), 0))

const xml = (text: string) => text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`)

const round = (value: number) => Math.round(value * 10) / 10

/** The whole text is in the box's tooltip. */
function shorten(text: string): string {
  const chars = [...text]
  return chars.length > MOST_CHARACTERS ? `${chars.slice(0, MOST_CHARACTERS - 1).join('')}…` : text
}

/** A picture on an opaque sheet of its own, so that it reads the same on light and dark pages. */
export function toSvg(diagram: Diagram): string {
  const layout = layOut(diagram, ({ title, detail }) => ({
    width: 24 + Math.max(widthOf(shorten(title), TITLE_SIZE), widthOf(shorten(detail), DETAIL_SIZE)),
    height: BOX_HEIGHT,
  }))
  const key = legend()
  const hasLoop = diagram.arrows.some(({ from, to }) => from === to)
  const width = Math.ceil(Math.max(layout.width + (hasLoop ? LOOP_WIDTH : 0), key.width)) + 2 * MARGIN
  const height = Math.ceil(layout.height) + LEGEND_HEIGHT + 2 * MARGIN
  const faultsLast = layout.arrows.toSorted((a, b) => Number(a.arrow.faulty) - Number(b.arrow.faulty))

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="${FONT}">`,
    `<title>Dependency graph: ${count(diagram.boxes.length, 'node')}, ${count(diagram.report.errors.length, 'error')}</title>`,
    `<defs>${[false, true].flatMap((faulty) => [false, true].map((optional) => head({ faulty, optional }))).join('')}</defs>`,
    `<rect x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" rx="8" fill="${PAPER}" stroke="#d0d7de"/>`,
    `<g transform="translate(${MARGIN} ${MARGIN})">`,
    ...faultsLast.map(({ arrow, points }) =>
      line(arrow, arrow.from === arrow.to ? loop(points) : curve(points)),
    ),
    ...layout.boxes.map(node),
    '</g>',
    `<g transform="translate(${MARGIN} ${height - MARGIN - 6})" font-size="${DETAIL_SIZE}" fill="${INK}">`,
    ...key.parts,
    '</g>',
    '</svg>\n',
  ].join('\n')
}

function node({ box, x, y, width, height }: Placed): string {
  const corner = `${round(x - width / 2)} ${round(y - height / 2)}`
  return (
    `<g transform="translate(${corner})"><title>${xml(`${box.title}: ${box.detail}`)}</title>` +
    `<rect width="${width}" height="${height}" rx="6" ${paint(box)}/>` +
    `<text x="12" y="20" font-size="${TITLE_SIZE}" font-weight="bold" fill="${box.faulty ? '#a40e26' : INK}">${xml(shorten(box.title))}</text>` +
    `<text x="12" y="36" font-size="${DETAIL_SIZE}" fill="#454c54">${xml(shorten(box.detail))}</text></g>`
  )
}

const paint = (box: Pick<Box, 'look' | 'faulty'>) =>
  `fill="${LOOKS[box.look].fill}" stroke="${strokeOf(box)}" stroke-width="${box.faulty ? 2.5 : 1}"`

type Style = Partial<Pick<Arrow, 'deferred' | 'optional' | 'faulty'>>

const headId = ({ faulty, optional }: Style) =>
  `sw-head${faulty ? '-fault' : ''}${optional ? '-optional' : ''}`

function head(style: Style): string {
  const colour = style.faulty ? FAULT : LINE
  return (
    `<marker id="${headId(style)}" markerWidth="11" markerHeight="10" refX="10" refY="5" orient="auto" markerUnits="userSpaceOnUse">` +
    `<path d="M1 1.5L9 5L1 8.5Z" fill="${style.optional ? PAPER : colour}" stroke="${colour}"/></marker>`
  )
}

function line(style: Style, path: string): string {
  const stroke = style.faulty ? `stroke="${FAULT}" stroke-width="2"` : `stroke="${LINE}" stroke-width="1.2"`
  const dashes = style.deferred ? ' stroke-dasharray="5 4"' : ''
  return `<path d="${path}" fill="none" ${stroke}${dashes} marker-end="url(#${headId(style)})"/>`
}

/** Level at each point, with a straight end for the arrowhead to sit on. */
function curve(points: Point[]): string {
  const steps = points.map(({ x, y }, index) => {
    const from = points[index - 1]
    if (!from) return `M${round(x)} ${round(y)}`
    if (from.y === y) return `H${round(x)}`
    const end = index === points.length - 1 ? x - Math.sign(x - from.x) * 10 : x
    const middle = round((from.x + end) / 2)
    return `C${middle} ${round(from.y)} ${middle} ${round(y)} ${round(end)} ${round(y)}${end === x ? '' : `H${round(x)}`}`
  })
  return steps.join('')
}

function loop(points: Point[]): string {
  const [start, end] = points as [Point, Point]
  const radius = round((end.y - start.y) / 2)
  return `M${round(start.x)} ${round(start.y)}h16a${radius} ${radius} 0 0 1 0 ${2 * radius}h-16`
}

function legend(): { parts: string[]; width: number } {
  const swatch = (look: Box['look']) =>
    `<rect y="-7" width="26" height="14" rx="3" ${paint({ look, faulty: look === 'missing' })}/>`
  const entries = {
    singleton: swatch('singleton'),
    scoped: swatch('scoped'),
    transient: swatch('transient'),
    fault: swatch('missing'),
    needs: line({}, 'M0 0H26'),
    deferred: line({ deferred: true }, 'M0 0H26'),
    optional: line({ optional: true }, 'M0 0H26'),
  }
  const parts: string[] = []
  let x = 0
  for (const [word, sample] of Object.entries(entries)) {
    parts.push(`<g transform="translate(${x} 0)">${sample}<text x="32" y="4">${word}</text></g>`)
    x += 32 + widthOf(word, DETAIL_SIZE) + 16
  }
  return { parts, width: x - 16 }
}
