import { readFileSync, writeFileSync } from 'node:fs'
import { drawChart } from './chart.js'
import { table } from './format.js'
import { measuredOf } from './markdown.js'

const PAGE = new URL('../../docs/performance.md', import.meta.url)
const CHART = new URL('../../docs/performance.svg', import.meta.url)
const [OPENING, CLOSING] = ['<!-- bench -->', '<!-- /bench -->']
const TRANSACTIONS = /(?<=<!-- transactions -->).*(?=<!-- \/transactions -->)/s

const cellsOf = (line) =>
  line
    .split('|')
    .slice(1, -1)
    .map((cell) => cell.trim())

/** Finds the page's table and its column for this Node version, or throws. */
export function findTable({ major }) {
  const page = readFileSync(PAGE, 'utf8')
  const [from, to] = [page.indexOf(OPENING) + OPENING.length, page.indexOf(CLOSING)]
  const [head = [], , ...rows] = page.slice(from, to).trim().split('\n').map(cellsOf)
  const column = head.indexOf(`Node ${major}`)
  if (to < from || column < 0) {
    throw new Error(
      `docs/performance.md needs a table with a column "Node ${major}" between ${OPENING} and ${CLOSING}`,
    )
  }
  return { before: page.slice(0, from), after: page.slice(to), head, rows, column }
}

/** Rewrites this Node version's column. The first version in the table also has the chart, and the transactions. */
export function writeDocs(machine, reports) {
  const { before, after, head, rows, column } = findTable(machine)
  const written = reports
    .flatMap(({ targets }) => targets)
    .filter(({ isDetail }) => !isDetail)
    .map((target) => {
      const row = rows.find(([name]) => name === target.name) ?? head.map(() => '')
      return row.with(0, target.name).with(column, measuredOf(target))
    })
  let page = [before, table(head, written), after].join('\n\n')
  if (column === 1) {
    const { head, brief } = reports.find((report) => report.brief)
    page = page.replace(TRANSACTIONS, () => `\n\n${table(head, brief)}\n\n`)
    writeFileSync(CHART, drawChart(reports, machine))
  }
  writeFileSync(PAGE, page)
}
