import type { Arrow, Box } from './diagram.js'
import { FAULT, INK, LINE, LOOKS, PAPER, strokeOf } from './palette.js'

export const TITLE_SIZE = 13
export const DETAIL_SIZE = 11

// In a fixed-width font a text's width is known without measuring it.
export const FONT = "ui-monospace, Menlo, Consolas, 'Liberation Mono', 'DejaVu Sans Mono', monospace"
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/u

export const widthOf = (text: string, size: number): number =>
  Math.ceil(size * [...text].reduce((sum, char) => sum + (WIDE.test(char) ? 1.2 : 0.62), 0))

/** Cuts from the middle, since long names tend to differ at their ends. A tooltip has the whole text. */
export function fit(text: string, size: number, width: number): string {
  if (widthOf(text, size) <= width) return text
  const chars = [...text]
  for (let half = Math.floor(width / size); half > 2; half--) {
    const short = `${chars.slice(0, half).join('')}…${chars.slice(-half).join('')}`
    if (widthOf(short, size) <= width) return short
  }
  return '…'
}

export const xml = (text: string): string => text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`)

/** Small text, centred on the height `y`. */
export const note = (text: string, x: number, y: number, colour = '#454c54'): string =>
  `<text x="${x}" y="${y + 4}" font-size="${DETAIL_SIZE}" fill="${colour}">${xml(text)}</text>`

export function paint(box: Pick<Box, 'look' | 'faulty'> & { unverified?: boolean }): string {
  const width = box.faulty || box.unverified ? 2.5 : 1
  const broken = box.unverified ? ' stroke-dasharray="6 4"' : ''
  return `fill="${LOOKS[box.look].fill}" stroke="${strokeOf(box)}" stroke-width="${width}"${broken}`
}

type Style = Partial<Pick<Arrow, 'deferred' | 'optional' | 'faulty'>>

export const dashes = ({ deferred }: Style): string => (deferred ? ' stroke-dasharray="3 2"' : '')

const headId = ({ faulty, optional }: Style) =>
  `sw-head${faulty ? '-fault' : ''}${optional ? '-optional' : ''}`

function head(style: Style): string {
  const colour = style.faulty ? FAULT : LINE
  return (
    `<marker id="${headId(style)}" markerWidth="9" markerHeight="8" refX="8" refY="4" orient="auto" markerUnits="userSpaceOnUse">` +
    `<path d="M1 1L7 4L1 7Z" fill="${style.optional ? PAPER : colour}" stroke="${colour}"/></marker>`
  )
}

export const ARROWHEADS = [false, true]
  .flatMap((faulty) => [false, true].map((optional) => head({ faulty, optional })))
  .join('')

export function line(style: Style, path: string): string {
  const stroke = style.faulty ? `stroke="${FAULT}" stroke-width="2"` : `stroke="${LINE}"`
  return `<path d="${path}" fill="none" ${stroke}${dashes(style)} marker-end="url(#${headId(style)})"/>`
}

export function legend(hasUnverified: boolean): string[] {
  const swatch = (look: Box['look'], unverified = false) =>
    `<rect y="-7" width="26" height="14" rx="3" ${paint({ look, faulty: look === 'missing', unverified })}/>`
  const entries = {
    singleton: swatch('singleton'),
    scoped: swatch('scoped'),
    transient: swatch('transient'),
    fault: swatch('missing'),
    ...(hasUnverified ? { unverified: swatch('absent', true) } : {}),
    needs: line({}, 'M0 0H26'),
    deferred: line({ deferred: true }, 'M0 0H26'),
    'optional (?)': line({ optional: true }, 'M0 0H26'),
  }
  let x = 0
  return Object.entries(entries).map(([word, sample]) => {
    const entry = `<g transform="translate(${x} 0)">${sample}${note(word, 32, 0, INK)}</g>`
    x += 32 + widthOf(word, DETAIL_SIZE) + 16
    return entry
  })
}
