import type { Diagram } from './diagram.js'
import { FAULT, INK, LOOKS } from './palette.js'

// Labels can hold HTML, Markdown, icons and directives, so all punctuation that is not plainly safe is an entity.
const text = (value: string) =>
  value.replace(
    /[^\p{L}\p{N} ,/[\]_-]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu,
    (char) => `#${char.codePointAt(0)};`,
  )

export function toMermaid({ boxes, arrows }: Diagram): string {
  const faultyBoxes = boxes.filter(({ faulty }) => faulty).map(({ key }) => key)
  const unverified = boxes.filter((box) => box.unverified).map(({ key }) => key)
  const faultyArrows = arrows.flatMap(({ faulty }, index) => (faulty ? [index] : []))
  const red = `stroke:${FAULT},stroke-width:3px`
  const lines = [
    ...boxes.map(({ key, title, detail, look }) => `${key}["${text(title)}<br/>${text(detail)}"]:::${look}`),
    ...arrows.map(
      ({ from, to, deferred, optional }) =>
        `${from.key} ${deferred ? '-.->' : '-->'}${optional ? '|optional|' : ''} ${to.key}`,
    ),
    ...[...new Set(boxes.map(({ look }) => look))].map(
      (look) => `classDef ${look} fill:${LOOKS[look].fill},stroke:${LOOKS[look].stroke},color:${INK}`,
    ),
    ...(unverified.length > 0
      ? [
          'classDef unverified stroke-dasharray:6 4,stroke-width:2px',
          `class ${unverified.join(',')} unverified`,
        ]
      : []),
    ...faultyBoxes.map((key) => `style ${key} ${red}`),
    ...(faultyArrows.length > 0 ? [`linkStyle ${faultyArrows.join(',')} ${red}`] : []),
  ]
  return `flowchart LR\n${lines.map((line) => `  ${line}\n`).join('')}`
}
