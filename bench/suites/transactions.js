// A scope's transaction beside each library's own, on PostgreSQL, with no HTTP.
import assert from 'node:assert/strict'
import pg from 'pg'
import { startChild } from '../harness/child.js'
import { pairedRatio, perSecond } from '../harness/statistics.js'
import { decimal, ratio, spread } from '../report/format.js'
import { TABLE } from '../transactions/libraries.js'
import { generatePrisma } from '../transactions/prisma.js'

const DELAY_MS = 2
const COUNTED = 16

const LOADS = [
  { label: `1 INSERT, ${DELAY_MS} ms away`, client: 'delayed', statements: 1, atLeast: [1.25, 0.95] },
  { label: `5 INSERTs, ${DELAY_MS} ms away`, client: 'delayed', statements: 5, atLeast: [] },
  { label: '1 INSERT, no delay', client: 'direct', statements: 1, atLeast: [0.9, 0.9] },
]
const WAYS = { tx: '`tx`', ambient: '`ambient`', nestjs: '`@nestjs-cls/transactional`' }

const script = (name) => new URL(`../transactions/${name}.js`, import.meta.url)

async function startSubject(machine, name, way, relay, plan) {
  const child = await startChild(machine.command, script('subject'))
  await child.call('open', 'direct', name, way, process.env.TEST_DATABASE_URL)
  await child.call('open', 'delayed', name, way, relay.url)
  await child.call('run', 'delayed', { statements: 5, limit: 100 })
  await child.call('run', 'direct', { statements: 1, limit: plan.warmUpRequests })
  await child.call('run', 'direct', { statements: 1, ms: plan.warmUpMs })
  machine.pin(child.pid)
  return child
}

/** For one statement, for one with `settings`, and for none. */
async function countRoundTrips(machine, name, way, relay) {
  const child = await startChild(machine.command, script('subject'))
  const count = async (statements, options) => {
    await child.call('open', 'counted', name, way, relay.url, options)
    // Opens the pool's connections.
    await child.call('run', 'counted', { statements: 1, limit: COUNTED })
    const before = await relay.child.call('roundTrips')
    await child.call('run', 'counted', { statements, limit: COUNTED })
    return ((await relay.child.call('roundTrips')) - before) / COUNTED
  }
  const counts = {
    one: await count(1),
    set: await count(1, { settings: { 'app.tenant': 'north' } }),
    none: await count(0),
  }
  await child.stop()
  return counts
}

/** Gives, for each way and load, `sets[set][round]` of samples. */
async function time(machine, name, ways, relay, database, plan) {
  const results = new Map(ways.map((way) => [way, LOADS.map(() => ({ sets: [] }))]))
  for (let set = 0; set < plan.sets; set++) {
    await database.query(`TRUNCATE ${TABLE}`)
    const children = await Promise.all(ways.map((way) => startSubject(machine, name, way, relay, plan)))
    // The load with no delay goes first, straight after the warm-up: only it is bound by the processor.
    for (const [place, { client, statements }] of [...LOADS.entries()].reverse()) {
      for (const way of ways) results.get(way)[place].sets[set] = []
      for (let round = 0; round < plan.rounds; round++) {
        // Each round starts with another way, so that none always follows the same one.
        for (let turn = 0; turn < ways.length; turn++) {
          const index = (round + turn) % ways.length
          const sample = await children[index].call('run', client, { statements, ms: plan.turnMs })
          results.get(ways[index])[place].sets[set].push(sample)
        }
      }
    }
    const inserted = await Promise.all(children.map((child) => child.call('inserted')))
    const { rows } = await database.query(`SELECT count(*)::int FROM ${TABLE}`)
    assert.equal(
      rows[0].count,
      inserted.reduce((sum, each) => sum + each),
      `${name} did not store every row`,
    )
    for (const child of children) await child.stop()
  }
  return results
}

async function measureLibrary(machine, { id, label }, relay, database, plan) {
  const ways = ['own', 'tx', 'ambient', ...(id === 'drizzle' ? ['nestjs'] : [])]
  const results = await time(machine, id, ways, relay, database, plan)
  const own = await countRoundTrips(machine, id, 'own', relay)
  const lines = []
  for (const way of ways.slice(1)) {
    const shares = LOADS.map((_, place) =>
      pairedRatio(results.get(way)[place], results.get('own')[place], perSecond),
    )
    const trips = await countRoundTrips(machine, id, way, relay)
    const name = `${label}, ${WAYS[way]}`
    const isPrisma = id === 'prisma'
    const targets = [
      ...LOADS.map((load, place) => ({
        name: `${name}: ${load.label}`,
        measured: shares[place],
        atLeast: load.atLeast[Number(isPrisma)],
      })).filter(({ atLeast }) => atLeast),
      // By hand, settings are one more statement.
      {
        name: `${name}: round trips with settings`,
        measured: { median: trips.set },
        atMost: isPrisma ? own.one + 1 : 2,
      },
      { name: `${name}: round trips for no statement`, measured: { median: trips.none }, atMost: 0 },
    ]
    lines.push({
      name,
      shares,
      trips: `${trips.one} of ${own.one}`,
      targets: way === 'nestjs' ? [] : targets,
    })
  }
  return lines
}

export const transactions = {
  id: 'transactions',
  title: "Throughput as a share of each library's own transaction",
  needsDatabase: true,
  subjects: ['pg', 'Knex', 'Kysely', 'Drizzle', 'TypeORM', 'Sequelize', 'Prisma'].map((label) => ({
    id: label.toLowerCase(),
    label,
  })),
  // Prisma needs many transactions to reach its full speed, and the quick libraries need some seconds.
  plan: { sets: 3, rounds: 9, turnMs: 200, warmUpRequests: 12_000, warmUpMs: 5000 },
  async measure(machine, chosen, plan) {
    if (chosen.some(({ id }) => id === 'prisma')) generatePrisma()
    const database = new pg.Client(process.env.TEST_DATABASE_URL)
    await database.connect()
    await database.query(`CREATE TABLE ${TABLE} (n int)`)
    const child = await startChild(machine.command, script('relay'))
    const lines = []
    try {
      const relay = { child, url: await child.call('start', process.env.TEST_DATABASE_URL, DELAY_MS) }
      for (const subject of chosen)
        lines.push(...(await measureLibrary(machine, subject, relay, database, plan)))
    } finally {
      await child.stop()
      await database.query(`DROP TABLE ${TABLE}`)
      await database.end()
    }
    const rowsWith = (format) => lines.map(({ name, shares, trips }) => [name, ...shares.map(format), trips])
    return {
      head: ['', ...LOADS.map(({ label }) => label), 'Round trips for 1'],
      rows: rowsWith((share) => spread(share, ratio)),
      brief: rowsWith(({ median }) => decimal(median, 2)),
      targets: lines.flatMap(({ targets }) => targets).map((target) => ({ ...target, isDetail: true })),
    }
  },
}
