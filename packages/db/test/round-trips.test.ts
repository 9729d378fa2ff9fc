import { asValue } from 'awilix'
import pg from 'pg'
import { compose } from 'scopewire'
import { transaction } from 'scopewire/pg'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { libraries } from './support/libraries.js'
import { relayTo } from './support/relay.js'
import { createDatabase, postgres } from './support/servers.js'
import { ignore } from './support/world.js'

describe.skipIf(!postgres.url)('round trips', () => {
  let database
  let relay
  let id = 0
  beforeAll(async () => {
    database = await createDatabase(postgres)
    relay = await relayTo(database.url)
  })
  afterAll(() => {
    relay.close()
    return database.remove()
  })

  const settings = { 'app.tenant': 'north', statement_timeout: 5000 }
  const onPg = libraries.filter(({ server, name }) => server === postgres && !name.includes('postgres.js'))

  test.each(onPg)('$name, for one statement and for none', async (library) => {
    const db = await library.open(relay.url, 1)
    onTestFinished(() => library.close(db))
    const { insert } = library
    // The first use opens the connection.
    await insert(db, ++id)
    const own = await relay.count(() => library.nested(db, (tx) => insert(tx, ++id)))
    for (const options of [{}, { ambient: true }, { settings }, { ambient: true, settings }]) {
      const root = compose({ db: asValue(db), tx: library.transaction('db', options) })
      await root.start()
      const one = await relay.count(() => root.run({}, ({ tx }) => insert(options.ambient ? db : tx, ++id)))
      const none = await relay.count(() => root.run({}, ({ tx }) => void tx))
      await root.close()
      // By hand, settings are one more statement.
      expect([one, none]).toEqual([library.name === 'Prisma' ? own + (options.settings ? 1 : 0) : 2, 0])
    }
  })

  function rootOnPool(config = {}, options = {}) {
    const pool = new pg.Pool({ connectionString: relay.url, max: 1, ...config })
    onTestFinished(() => pool.end())
    return { pool, root: compose({ pool: asValue(pool), tx: transaction('pool', options) }) }
  }

  test.each([
    ['a text with values', { text: 'SELECT $1::int AS n', values: [7] }, 2],
    ['a text without', { text: '/* hint */ SELECT 7 AS n;' }, 2],
    ['a named statement', { name: 'seven', text: 'SELECT 7 AS n' }, 3],
    ['a text of several statements', { text: 'SELECT 6; SELECT 7 AS n' }, 3],
    ['an unusual statement', { text: 'TABLE seven' }, 3],
  ])('%s gets its own result, in the transaction', async (_, query, roundTrips) => {
    const { pool, root } = rootOnPool({}, { isolation: 'serializable' })
    await pool.query('CREATE OR REPLACE VIEW seven AS SELECT 7 AS n')
    let result
    const first = async ({ tx }) => {
      result = [await tx.query(query)].flat().at(-1)
    }
    expect(await relay.count(() => root.run({}, first))).toBe(roundTrips)
    expect(result).toMatchObject({ command: 'SELECT', rowCount: 1, rows: [{ n: 7 }] })
    expect(relay.sent).toMatch(/BEGIN ISOLATION LEVEL serializable.*COMMIT/s)
  })

  test("an error is the statement's own, and leaves the connection usable", async () => {
    const { root } = rootOnPool({}, { settings })
    const send = (...args) => root.run({}, ({ tx }) => tx.query(...args))
    await expect(send('SELECT nothing')).rejects.toMatchObject({ code: '42703', position: '8' })
    const unsendable = { toPostgres: () => JSON.parse('{') }
    await expect(send('SELECT $1', [unsendable])).rejects.toThrow(SyntaxError)
    await expect(send('SELECT $1', 'no array')).rejects.toThrow(/must be an array/)
    expect((await send("SELECT current_setting('app.tenant') AS tenant")).rows).toEqual([{ tenant: 'north' }])
  })

  test('BEGIN is still sent if a cache around the client answers the first statement', async () => {
    const { pool, root } = rootOnPool()
    pool.on('connect', (client) => {
      const query = client.query.bind(client)
      client.query = (...args) => (args[0] === 'SELECT 1' ? Promise.resolve({ rows: [] }) : query(...args))
    })
    const work = async ({ tx }) => {
      await tx.query('SELECT 1')
      await tx.query('INSERT INTO item VALUES (-1)')
      throw new Error('undone')
    }
    await expect(root.run({}, work)).rejects.toThrow('undone')
    expect(await database.stored()).not.toContain(-1)
  })

  test.each(
    onPg
      .filter(({ name }) => ['pg', 'Kysely', 'Drizzle'].includes(name))
      .flatMap((library) =>
        [{ query_timeout: 200 }, { pipeline: true }].map((config) => ({ ...library, config })),
      ),
  )('$name works on a pool with $config', async ({ config, ...library }) => {
    const db = await library.open(relay.url, 1, config)
    onTestFinished(() => library.close(db))
    const root = compose({ db: asValue(db), tx: library.transaction('db', { settings }) })
    const [kept, undone] = [++id, ++id]
    await root.run({}, ({ tx }) => library.insert(tx, kept))
    const slow = async ({ tx }) => {
      await library.insert(tx, undone)
      await library.sql(tx, postgres.sleep(0.3))
      throw new Error('undone')
    }
    await root.run({}, slow).catch(ignore)
    await root.run({}, ({ tx }) => library.sql(tx, 'SELECT 1'))
    expect((await database.stored()).slice(-1)).toEqual([kept])
  })
})
