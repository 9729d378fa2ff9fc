import { requireDatabase } from './harness/database.js'
import { pick, readFlags, refuse } from './harness/flags.js'
import { prepareMachine } from './harness/machine.js'
import { writeProfile } from './harness/profile.js'
import { findTable, writeDocs } from './report/docs.js'
import { conditions, section, targetsSection } from './report/markdown.js'
import { coldStart } from './suites/cold-start.js'
import { counts } from './suites/counts.js'
import { express, fastify, postgres } from './suites/http.js'
import { features, scope, size } from './suites/in-process.js'
import { transactions } from './suites/transactions.js'

const SUITES = [transactions, fastify, express, postgres, scope, features, size, coldStart, counts]
const ids = (items) => items.map(({ id }) => id)

const flags = readFlags(
  {
    suites: 'string',
    subjects: 'string',
    sets: 'count',
    rounds: 'count',
    node: 'count',
    profile: 'string',
    write: 'boolean',
  },
  `Usage: pnpm bench [flags]

  --suites a,b             run only these suites
  --subjects a,b           run only these subjects, and their baselines
  --sets n                 sets of fresh processes
  --rounds n               rounds in each set
  --node 24                run the subjects on this major version of Node, fetched from npm
  --profile suite/subject  write a CPU profile and list its hottest functions
  --write                  put the figures in docs/performance.md

Suites and their subjects:
${SUITES.map(({ id, subjects }) => `  ${id.padEnd(9)} ${ids(subjects).join(' ')}`).join('\n')}`,
)

async function profile(name) {
  const known = SUITES.filter((suite) => suite !== transactions).flatMap((suite) =>
    suite.subjects.map((subject) => ({ id: `${suite.id}/${subject.id}`, suite, subject })),
  )
  const wanted = pick('subject', name, ids(known))
  if (known.some(({ id, suite }) => wanted.includes(id) && suite.needsDatabase)) requireDatabase()
  const machine = prepareMachine(flags.node)
  for (const { suite, subject } of known.filter(({ id }) => wanted.includes(id))) {
    console.log(await writeProfile(machine, suite, subject))
  }
}

async function measure() {
  const suiteIds = pick('suite', flags.suites, ids(SUITES))
  const suites = SUITES.filter(({ id }) => suiteIds.includes(id))
  const wanted = pick('subject', flags.subjects, ids(suites.flatMap(({ subjects }) => subjects)))
  if (suites.some(({ needsDatabase }) => needsDatabase)) requireDatabase()
  const machine = prepareMachine(flags.node)
  // Fail now rather than after the run.
  if (flags.write) findTable(machine)
  console.log(`${conditions(machine, process.argv.slice(2))}\n`)

  const reports = []
  for (const suite of suites) {
    const asked = suite.subjects.filter(({ id }) => wanted.includes(id))
    const chosen = suite.subjects.filter((subject) =>
      asked.some(({ id, baseline }) => [id, baseline].includes(subject.id)),
    )
    if (chosen.length === 0) continue
    const plan = { ...suite.plan }
    for (const name of ['sets', 'rounds']) plan[name] &&= flags[name] ?? plan[name]
    reports.push({ title: suite.title, plan, ...(await suite.measure(machine, chosen, plan)) })
    console.log(`${section(reports.at(-1))}\n`)
  }
  console.log(`${targetsSection(reports)}\n\nTook ${Math.round(process.uptime())} s.`)
  if (flags.write) writeDocs(machine, reports)
}

if (flags.write && (flags.suites || flags.subjects || flags.profile)) {
  refuse(
    '--write replaces all figures of a Node version, so it cannot go with --suites, --subjects or --profile',
  )
}
await (flags.profile ? profile(flags.profile) : measure())
