import { readFileSync, writeFileSync } from 'node:fs'
import { drawChart } from './chart.js'
import { section, targetsSection } from './markdown.js'

const PAGE = new URL('../../docs/performance.md', import.meta.url)
const CHART = new URL('../../docs/performance.svg', import.meta.url)

/** Finds the page's region for this Node version, or throws. */
export function findRegion({ version }) {
  const name = `bench:node-${version.split('.')[0]}`
  const [opening, closing] = [`<!-- ${name} -->`, `<!-- /${name} -->`]
  const page = readFileSync(PAGE, 'utf8')
  const [from, to] = [page.indexOf(opening), page.indexOf(closing)]
  if (from < 0 || to < from) throw new Error(`Add the lines ${opening} and ${closing} to docs/performance.md`)
  return {
    before: page.slice(0, from + opening.length),
    after: page.slice(to),
    isFirst: from === page.indexOf('<!-- bench:node-'),
  }
}

/** Rewrites this Node version's region. The page's first region also has the chart. */
export function writeDocs(machine, conditions, reports) {
  const { before, after, isFirst } = findRegion(machine)
  const image = isFirst ? ['![Scopewire beside hand-wiring and other containers](performance.svg)'] : []
  const parts = [before, ...image, conditions, targetsSection(reports), ...reports.map(section), after]
  writeFileSync(PAGE, parts.join('\n\n'))
  if (isFirst) writeFileSync(CHART, drawChart(reports, machine))
}
