import { randomInt } from 'node:crypto'
import pg from 'pg'
import { startChild } from '../harness/child.js'
import { requireDatabase } from '../harness/database.js'
import { pick, readFlags, refuse } from '../harness/flags.js'
import { table, whole } from '../report/format.js'
import { check } from './checks.js'
import { Clients } from './clients.js'
import { WAYS } from './orders.js'

const STEPS = 10
// With fewer, the second half still includes the warm-up, and the heap check means nothing.
const FEWEST = 10_000

const flags = readFlags(
  { framework: 'string', way: 'string', count: 'count', seed: 'count' },
  `Usage: pnpm soak [flags]

  --framework fastify|express  default: one after the other
  --way pg|ambient-drizzle     default: one after the other
  --count n                    requests on each framework, at least ${FEWEST} (default 200000)
  --seed n                     repeat the requests of an earlier run

Uses the PostgreSQL at TEST_DATABASE_URL, or else starts a throwaway one.`,
)
const frameworks = pick('framework', flags.framework, ['fastify', 'express'])
const ways = pick('way', flags.way, Object.keys(WAYS))
const { count = 200_000, seed = randomInt(1, 2 ** 30) } = flags
if (count < FEWEST) refuse(`--count must be at least ${FEWEST}: the heap cannot be judged on fewer requests`)

async function load(server, clients) {
  const states = []
  for (let step = 1; step <= STEPS && !clients.stalled; step++) {
    await clients.sendUpTo(Math.round((count * step) / STEPS))
    const state = await server.call('settle')
    states.push(state)
    console.log(`${whole(clients.sent).padStart(9)} requests, heap after GC ${whole(state.heap / 1024)} KiB`)
    if (state.openScopes + state.checkedOut > 0) break
  }
  return states
}

/** Runs one framework in a schema of its own, and gives the checks. */
async function soak(framework, way, database) {
  const schema = `scopewire_soak_${framework}_${process.pid}`
  // V8 drops unused bytecode after a few collections, and that would offset a small leak.
  const server = await startChild(
    [process.execPath, '--no-flush-bytecode'],
    new URL('./server.js', import.meta.url),
  )
  await database.query(`CREATE SCHEMA ${schema};
    CREATE TABLE ${schema}.orders (id integer PRIMARY KEY DEFERRABLE INITIALLY DEFERRED, complete boolean)`)
  try {
    const connection = {
      connectionString: process.env.TEST_DATABASE_URL,
      application_name: schema,
      options: `-c search_path=${schema}`,
    }
    const clients = new Clients(await server.call('start', framework, way, connection), seed)
    const states = await load(server, clients)
    clients.close()
    const cuts = Object.entries(clients.cuts).map(([moment, total]) => `${whole(total)} ${moment}`)
    console.log(`\nCut off: ${cuts.join(', ')}. Successes seen: ${whole(clients.confirmed.length)}.\n`)

    const { rows } = await database.query(`SELECT id, complete FROM ${schema}.orders`)
    const activity = await database.query('SELECT state FROM pg_stat_activity WHERE application_name = $1', [
      schema,
    ])
    if (activity.rowCount === 0) throw new Error("PostgreSQL lists none of the server's connections")
    const idleInTransaction = activity.rows.filter(({ state }) =>
      state.startsWith('idle in transaction'),
    ).length
    return check({ count, clients, states, rows, idleInTransaction })
  } finally {
    await server.stop()
    await database.query(`DROP SCHEMA ${schema} CASCADE`)
  }
}

requireDatabase()

const database = new pg.Client(process.env.TEST_DATABASE_URL)
await database.connect()
const results = []
for (const [framework, way] of frameworks.flatMap((each) => ways.map((way) => [each, way]))) {
  console.log(
    `### ${framework}, ${way}: ${whole(count)} requests, seed ${seed}, Node ${process.versions.node}\n`,
  )
  const checks = await soak(framework, way, database)
  const rows = checks.map(({ name, found, passed }) => [name, found, passed ? 'ok' : 'FAILED'])
  console.log(`${table(['', 'Found', 'Result'], rows)}\n`)
  for (const { name, example } of checks) if (example) console.log(`${name}. The first: ${example}\n`)
  results.push(...checks)
}
await database.end()

const failed = results.filter(({ passed }) => !passed).length
console.log(`${results.length - failed} passed, ${failed} failed`)
process.exitCode = failed > 0 ? 1 : 0
