// Learns which tests reach which mutants, by running each test file once with probes in the source.
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { withProbes } from './mutants.js'
import { onRunners } from './runner.js'

const CACHE = 'node_modules/.cache/mutate'

const hash = (...parts) => createHash('sha1').update(JSON.stringify(parts)).digest('hex')
const contentOf = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : '')

/** Gives the record of each test file. One is kept until the probed source, or a file that the test imports, changes. */
export async function measureCoverage({ sources, mutants, testFiles, jobs }) {
  const replace = {}
  for (const [path, source] of Object.entries(sources)) {
    replace[path] = withProbes(
      source,
      mutants.filter((mutant) => mutant.path === path),
    )
  }
  // Each database server adds tests.
  const servers = Object.keys(process.env).filter((name) => /^TEST_\w+_URL$/.test(name))
  const conditions = hash(replace, servers.sort(), process.version)
  const keyOf = ({ imports }) => hash(conditions, imports.map(contentOf))

  mkdirSync(CACHE, { recursive: true })
  const records = []
  await onRunners({ jobs, mode: 'record' }, testFiles, async (file, runner) => {
    const cache = join(CACHE, `${hash(file)}.json`)
    const kept = JSON.parse(contentOf(cache) || 'null')
    if (kept && kept.key === keyOf(kept)) return records.push(kept)

    const { result, failure } = await runner.run({ file, replace })
    const note = failure ? `: fails with no mutant (${failure})` : ''
    console.error(`Coverage ${records.length + 1}/${testFiles.length} ${relative('.', file)}${note}`)
    if (!result) return
    const record = { ...result, file, key: keyOf(result) }
    records.push(record)
    if (!failure) writeFileSync(cache, JSON.stringify(record))
  })
  return records
}

/** The runs that could notice a mutant, cheapest first: one for each file, with only the tests that reach it. */
export function runsFor({ id }, records) {
  const runs = records.map(({ file, setUpMs, reached, tests }) => {
    const chosen = reached.includes(id) ? tests : tests.filter((test) => test.reached.includes(id))
    const durations = chosen.map(({ ms }) => ms)
    return {
      file,
      testIds: chosen.map((test) => test.id),
      costMs: durations.reduce((sum, ms) => sum + ms, setUpMs),
      silenceMs: 5000 + 3 * (setUpMs + Math.max(0, ...durations)),
    }
  })
  return runs.filter(({ testIds }) => testIds.length > 0).sort((a, b) => a.costMs - b.costMs)
}
