const WIDTH = 760
const MARGIN = 20
const BARS_FROM = 264
const BARS_WIDTH = 420
const ROW = 24
const PANEL_HEAD = 38

const STYLE = `text { font: 13px system-ui, "DejaVu Sans", sans-serif; fill: #1f2328 }
.strong { font-weight: bold } .note { fill: #59636e }`

const plain = (label) =>
  label.replaceAll('`', '').replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`)
const text = (x, y, content, attributes = '') =>
  `<text x="${x}" y="${y}"${attributes}>${plain(content)}</text>`

function panel({ title, chart: { unit, format, bars } }, top) {
  const longest = Math.max(...bars.map(({ median }) => median))
  const rows = bars.flatMap(({ label, median, ours }, index) => {
    const y = top + PANEL_HEAD + index * ROW
    const width = Math.max(1, Math.round((BARS_WIDTH * median) / longest))
    const weight = ours ? ' class="strong"' : ''
    return [
      text(BARS_FROM - 8, y + 13, label, `${weight} text-anchor="end"`),
      `<rect x="${BARS_FROM}" y="${y}" width="${width}" height="17" fill="${ours ? '#0969da' : '#afb8c1'}"/>`,
      text(BARS_FROM + width + 6, y + 13, format(median), weight),
    ]
  })
  return [
    text(MARGIN, top + 26, title, ' class="strong"'),
    text(BARS_FROM, top + 26, unit, ' class="note"'),
    ...rows,
  ]
}

/** One panel of bars, on a linear scale from zero, for each report that has a `chart`. */
export function drawChart(reports, machine) {
  const shapes = []
  let top = 4
  for (const report of reports.filter(({ chart }) => chart)) {
    shapes.push(...panel(report, top))
    top += PANEL_HEAD + report.chart.bars.length * ROW + 4
  }
  const height = top + 40
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">
<title>Scopewire beside hand-wiring and other containers</title>
<style>${STYLE}</style>
<rect width="${WIDTH}" height="${height}" rx="6" fill="#ffffff"/>
${shapes.join('\n')}
${text(MARGIN, top + 22, `Medians of one run. Node ${machine.version}; ${machine.hardware}.`, ' class="note"')}
</svg>
`
}
