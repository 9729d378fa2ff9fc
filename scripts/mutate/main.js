// `pnpm mutate`: makes small breaking edits to the source, in memory, and reports those that no test notices.
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { relative, resolve, sep } from 'node:path'
import { parseArgs } from 'node:util'
import { measureCoverage, runsFor } from './coverage.js'
import { judge } from './judge.js'
import { diffOf, findMutants, lineOf } from './mutants.js'
import { onRunners, Runner } from './runner.js'

const FOLDERS = ['core/src/scope', 'core/src/resolve', 'core/src/host', 'db/src/shared'].map(
  (folder) => `packages/${folder}`,
)

/** These run the compiler, or the built package in another process, which no mutant reaches. */
const NOT_ON_THE_SOURCE = /^(examples|packages\/cli|scripts|test\/(docs|imports|types))|types\.test\.ts$/

const USAGE = `Usage: pnpm mutate [flags]

  --seed <text>     Chooses the sample (1)
  --count <n>       Mutants in the sample (150)
  --folder <path>   A folder or file to mutate. May be repeated (${FOLDERS.join(', ')})
  --only <id>       Tries this mutant of an earlier report, in place of a sample. May be repeated
  --tests <text>    Uses only test files whose path holds this text. May be repeated
  --limit <s>       A mutant that is not caught in this many seconds counts as a survivor (60)
  --jobs <n>        Test runs at once (one for each core)
  --list            Prints the sample, and runs nothing`

function refuse(message) {
  console.error(message)
  process.exit(2)
}

function readFlags() {
  const text = (value) => ({ type: 'string', default: String(value) })
  const list = (value) => ({ type: 'string', multiple: true, default: value })
  const options = {
    seed: text(1),
    count: text(150),
    limit: text(60),
    jobs: text(availableParallelism()),
    folder: list(FOLDERS),
    only: list([]),
    tests: list([]),
    list: { type: 'boolean' },
    help: { type: 'boolean' },
  }
  try {
    const { values } = parseArgs({ options })
    for (const name of ['count', 'limit', 'jobs']) {
      if (!/^[1-9]\d*$/.test(values[name])) throw new Error(`--${name} must be a whole number above 0`)
      values[name] = Number(values[name])
    }
    return values
  } catch (error) {
    refuse(`${error.message}\n\n${USAGE}`)
  }
}

function sourceFiles(path) {
  if (!existsSync(path)) refuse(`--folder: ${path} does not exist`)
  const names = statSync(path).isDirectory() ? readdirSync(path, { recursive: true }) : ['']
  return names.map((name) => resolve(path, name)).filter((file) => /(?<!\.test|\.d)\.ts$/.test(file))
}

const hash = (...parts) => createHash('sha1').update(parts.join('\0')).digest('hex')

/** A mutant's `name` comes from its file and its diff, so it outlasts edits to other lines. */
function mutantsOf(sources) {
  const repeats = new Map()
  const all = Object.entries(sources).flatMap(([path, source]) =>
    findMutants(source).map((mutant) => {
      const file = relative('.', path)
      const diff = diffOf(source, mutant)
      repeats.set(file + diff, (repeats.get(file + diff) ?? 0) + 1)
      const name = hash(file, diff, repeats.get(file + diff)).slice(0, 8)
      return { ...mutant, path, diff, name, title: `${name} ${file}:${lineOf(source, mutant.start)}` }
    }),
  )
  return all.map((mutant, id) => ({ ...mutant, id }))
}

function choose(mutants, { only, seed, count }) {
  if (only.length > 0) {
    const gone = (name) =>
      refuse(`--only: no mutant is named ${name}. Has its line changed, or is --folder missing?`)
    return only.map((name) => mutants.find((mutant) => mutant.name === name) ?? gone(name))
  }
  const ranked = mutants.map((mutant) => ({ mutant, rank: hash(seed, mutant.name) }))
  ranked.sort((a, b) => (a.rank < b.rank ? -1 : 1))
  return ranked.slice(0, count).map(({ mutant }) => mutant)
}

async function findTestFiles(filters) {
  const runner = new Runner()
  const files = await runner.list(filters).finally(() => runner.stop())
  return files.filter((file) => !NOT_ON_THE_SOURCE.test(relative('.', file).replaceAll(sep, '/'))).sort()
}

const flags = readFlags()
if (flags.help) {
  console.log(USAGE)
  process.exit()
}

// The usual folders always get probes, so that one coverage run serves a sample of any of them.
const wanted = new Set(flags.folder.flatMap(sourceFiles))
const probed = [...new Set([...FOLDERS.filter(existsSync).flatMap(sourceFiles), ...wanted])].sort()
const sources = Object.fromEntries(probed.map((path) => [path, readFileSync(path, 'utf8')]))
const mutants = mutantsOf(sources)
const candidates = mutants.filter(({ path }) => wanted.has(path))
const sample = choose(candidates, flags).sort((a, b) => a.id - b.id)
if (sample.length === 0) refuse(`Nothing to mutate in ${flags.folder.join(', ')}`)

if (flags.list) {
  for (const { title, diff } of sample) console.log(`${title}\n${diff}\n`)
} else {
  const testFiles = await findTestFiles(flags.tests)
  if (testFiles.length === 0) refuse('No test file matches --tests')
  const records = await measureCoverage({ sources, mutants, testFiles, jobs: flags.jobs })

  let [tried, caught] = [0, 0]
  await onRunners(flags, sample, async (mutant, runner) => {
    const runs = runsFor(mutant, records)
    const verdict = await judge(mutant, { runs, sources, runner, limitMs: flags.limit * 1000 })
    const progress = `${++tried}/${sample.length} ${mutant.title}`
    if (verdict.caught) console.error(`Caught ${progress} (${verdict.why})`)
    else console.log(`\nSurvived ${progress} (${verdict.why})\n${mutant.diff}\n`)
    if (verdict.caught) caught++
  })
  const share = ((100 * caught) / tried).toFixed(1)
  const origin = flags.only.length > 0 ? '' : `, chosen from ${candidates.length} by seed ${flags.seed}`
  console.log(
    `Caught ${caught} of ${tried} mutants (${share}%)${origin}, in ${Math.round(process.uptime())} s.`,
  )
}
