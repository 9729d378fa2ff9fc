import { count } from '../text.js'
import type { Arrow, Box, Diagram } from './diagram.js'
import { type Row, toOutline } from './outline.js'
import { INK, PAPER } from './palette.js'
import {
  ARROWHEADS,
  DETAIL_SIZE,
  dashes,
  FONT,
  fit,
  legend,
  line,
  note,
  paint,
  TITLE_SIZE,
  widthOf,
  xml,
} from './svg-parts.js'

/** A page's width. A larger graph makes a longer picture, so that its text is never scaled down. */
const WIDTH = 840
const MARGIN = 20
const INNER_WIDTH = WIDTH - 2 * MARGIN
const TAGS_START = 520
const INDENT = 28
const ROW_HEIGHT = 27
const BOX_HEIGHT = 22
const TAG_HEIGHT = 18
const PADDING = 7
const GAP = 5
const RULE = '#d0d7de'

/** A picture on an opaque sheet of its own, so that it reads the same on light and dark pages. */
export function toSvg(diagram: Diagram): string {
  const { main, hubs } = toOutline(diagram)
  const sheet = new Sheet()
  sheet.section('Each service, above what it needs', main)
  sheet.section('Needed by many', hubs)
  if (diagram.boxes.length === 0) sheet.remark('Nothing to show.')
  const errors = count(diagram.report.errors.length, 'error')
  if (diagram.hidden > 0) sheet.remark(`${count(diagram.hidden, 'service')} hidden, ${errors}.`)
  const height = sheet.y + ROW_HEIGHT + 2 * MARGIN - GAP

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img" font-family="${FONT}">`,
    `<title>Dependency graph: ${count(diagram.boxes.length, 'node')}, ${errors}</title>`,
    `<defs>${ARROWHEADS}</defs>`,
    `<rect x="0.5" y="0.5" width="${WIDTH - 1}" height="${height - 1}" rx="8" fill="${PAPER}" stroke="${RULE}"/>`,
    `<g transform="translate(${MARGIN} ${MARGIN + ROW_HEIGHT + 2 * GAP})">`,
    ...sheet.arrows,
    ...sheet.faultyArrows,
    ...sheet.shapes,
    '</g>',
    `<g transform="translate(${MARGIN} ${MARGIN + GAP})">`,
    ...legend(diagram.boxes.some(({ unverified }) => unverified)),
    '</g>',
    '</svg>\n',
  ].join('\n')
}

/** Draws rows from the top down. */
class Sheet {
  /** The middle of the next row. */
  y = GAP
  readonly arrows: string[] = []
  /** Drawn over the others, since the arrows from one consumer share their upright part. */
  readonly faultyArrows: string[] = []
  readonly shapes: string[] = []
  /** For each box, where its upright line starts, and how far down that is drawn. */
  readonly #stems = new Map<Box, { top: number; end: number }>()

  remark(text: string): void {
    this.shapes.push(note(text, 0, this.y))
    this.y += ROW_HEIGHT
  }

  section(title: string, rows: Row[]): void {
    if (rows.length === 0) return
    this.shapes.push(`<path d="M0 ${this.y + 11.5}H${INNER_WIDTH}" stroke="${RULE}"/>`)
    if (rows.some(({ others }) => others.length > 0)) this.shapes.push(note('Also needs', TAGS_START, this.y))
    this.remark(title)
    for (const [index, row] of rows.entries()) {
      if (row.level === 0 && (index === 0 || rows[index - 1]?.level)) this.y += GAP
      this.#row(row)
    }
    this.y += 2 * GAP
  }

  #row({ box, level, entry, others, consumers }: Row): void {
    const { y } = this
    const x = level * INDENT
    if (entry) this.#arrow(entry, x)
    this.#stems.set(box, { top: y + BOX_HEIGHT / 2, end: y + BOX_HEIGHT / 2 })

    const right = TAGS_START - PADDING
    const title = fit(box.title, TITLE_SIZE, right - x - 4 * PADDING)
    const width = widthOf(title, TITLE_SIZE) + 2 * PADDING
    const detailStart = x + width + PADDING
    const shared = consumers.length > 1 ? `, ${consumers.length} consumers` : ''
    const detail = fit(box.detail + shared, DETAIL_SIZE, right - detailStart)
    const neededBy =
      consumers.length > 0 ? `. Needed by ${consumers.map(({ title }) => title).join(', ')}` : ''
    this.shapes.push(
      `<g id="sw-${box.key}"><title>${xml(`${box.title}: ${box.detail}${neededBy}`)}</title>` +
        `<rect x="${x}" y="${y - BOX_HEIGHT / 2}" width="${width}" height="${BOX_HEIGHT}" rx="4" ${paint(box)}/>` +
        `<text x="${x + PADDING}" y="${y + 4.5}" font-size="${TITLE_SIZE}" font-weight="bold" fill="${box.faulty ? '#a40e26' : INK}">${xml(title)}</text>` +
        `${note(detail, detailStart, y)}</g>`,
    )

    // A faint line leads the eye from a service to its tags.
    const detailEnd = detailStart + widthOf(detail, DETAIL_SIZE) + GAP
    if (others.length > 0 && detailEnd < TAGS_START) {
      this.shapes.push(`<path d="M${detailEnd} ${y + 0.5}H${TAGS_START}" stroke="${RULE}"/>`)
    }
    this.#tags(others)
    this.y += ROW_HEIGHT
  }

  /** Down from the consumer, then across to the box at `x`. It goes on from the last arrow, or dashes would fill up. */
  #arrow(arrow: Arrow, x: number): void {
    const stem = this.#stems.get(arrow.from) as { top: number; end: number }
    const path = `M${x - INDENT + 8.5} ${arrow.faulty ? stem.top : stem.end}V${this.y + 0.5}H${x}`
    ;(arrow.faulty ? this.faultyArrows : this.arrows).push(line(arrow, path))
    stem.end = this.y
  }

  /** Each tag names a dependency and links to its row. They wrap onto more lines. */
  #tags(arrows: Arrow[]): void {
    let x = TAGS_START
    for (const arrow of arrows) {
      const { to, optional, faulty } = arrow
      const text = fit(to.title + (optional ? '?' : ''), DETAIL_SIZE, INNER_WIDTH - TAGS_START - 2 * PADDING)
      const width = widthOf(text, DETAIL_SIZE) + 2 * PADDING
      if (x + width > INNER_WIDTH) {
        x = TAGS_START
        this.y += TAG_HEIGHT + 2
      }
      this.shapes.push(
        `<a href="#sw-${to.key}"><title>${xml(to.title)}</title>` +
          `<rect x="${x}" y="${this.y - TAG_HEIGHT / 2}" width="${width}" height="${TAG_HEIGHT}" rx="9" ${paint({ look: to.look, faulty })}${dashes(arrow)}/>` +
          `${note(text, x + PADDING, this.y, INK)}</a>`,
      )
      x += width + GAP
    }
  }
}
