// Under `ambient`, code that takes a connection from the pool and writes BEGIN and COMMIT itself.
import { setTimeout as sleep } from 'node:timers/promises'
import { asValue } from 'awilix'
import pg from 'pg'
import { afterCommit, compose, scoped } from 'scopewire'
import { transaction } from 'scopewire/pg'
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { createDatabase, postgres } from './support/servers.js'
import { eventually } from './support/world.js'

describe.skipIf(!postgres.url)('transactions by hand', () => {
  let database
  let pool
  beforeAll(async () => {
    database = await createDatabase(postgres)
    pool = new pg.Pool({ connectionString: database.url, max: 2 })
  })
  afterEach(async () => {
    await eventually(() => expect(pool.idleCount).toBe(pool.totalCount))
    await database.admin.rows('DELETE FROM item')
  })
  afterAll(async () => {
    await pool.end()
    await database.remove()
  })

  function rootWith(options, services) {
    const tx = transaction('db', { ambient: true, ...options })
    const root = compose({ db: asValue(pool), tx, afterCommit: afterCommit(), ...services })
    onTestFinished(() => root.close())
    return root
  }
  const run = (work, options, services) => rootWith(options, services).run({}, (_, scope) => work(scope))
  const insert = (id) => `INSERT INTO item VALUES (${id})`
  const codeOf = (promise) =>
    promise.then(
      () => 'ok',
      ({ code }) => code,
    )

  /** Sends the statements on one connection, whatever becomes of each. Gives what did. */
  async function send(...statements) {
    const client = await pool.connect()
    const results = []
    for (const text of statements) results.push(await codeOf(client.query(text)))
    client.release()
    return results
  }

  test.each([
    ['another level', 'BEGIN ISOLATION LEVEL SERIALIZABLE'],
    ['several statements', `BEGIN; ${insert(1)}`],
  ])('a BEGIN with %s is refused, and the ROLLBACK after it does no harm', async (_, begin) => {
    await run(async () => {
      expect(await send(begin, 'ROLLBACK', insert(2))).toEqual(['SW_CANNOT_JOIN', 'ok', 'ok'])
    })
    expect(await database.stored()).toEqual([2])
  })

  test('COMMIT AND CHAIN is refused', () =>
    run(async () =>
      expect(await send('BEGIN', 'COMMIT AND CHAIN', 'ROLLBACK')).toEqual(['ok', 'SW_CANNOT_JOIN', 'ok']),
    ))

  test("PostgreSQL's default level may be asked for by name, and another is refused by SET too", () =>
    run(async () => {
      const results = await send(
        'BEGIN ISOLATION LEVEL READ COMMITTED',
        'SET TRANSACTION ISOLATION LEVEL SERIALIZABLE',
        'COMMIT',
      )
      expect(results).toEqual(['ok', 'SW_CANNOT_JOIN', 'ok'])
    }))

  test.each([
    [['BEGIN READ ONLY']],
    [['BEGIN', 'SET TRANSACTION READ ONLY']],
    [['SET TRANSACTION READ ONLY', 'BEGIN']],
  ])('%j refuses writes until its end, and no longer', async (opening) => {
    await run(async () => {
      const results = await send(...opening, insert(1), 'ROLLBACK', 'BEGIN', insert(2), 'COMMIT')
      expect(results.slice(opening.length)).toEqual(['25006', 'ok', 'ok', 'ok', 'ok'])
    })
    expect(await database.stored()).toEqual([2])
  })

  test('a second BEGIN changes nothing, as in PostgreSQL', async () => {
    await run(() => send('BEGIN', insert(1), 'BEGIN', insert(2), 'ROLLBACK', insert(3)))
    expect(await database.stored()).toEqual([3])
  })

  test('a COMMIT after a failed statement fails, and has rolled its own work back', async () => {
    await run(async () => {
      const results = await send('BEGIN', insert(1), insert(1), 'COMMIT', 'ROLLBACK', insert(2))
      expect(results.map((code) => code === 'ok')).toEqual([true, true, false, false, true, true])
    })
    expect(await database.stored()).toEqual([2])
  })

  test('a COMMIT with no BEGIN of its own stores nothing', async () => {
    const work = run(async () => {
      expect((await send('BEGIN', insert(1), 'COMMIT', 'COMMIT')).at(-1)).toBe('SW_NOT_COMMITTED')
    })
    await expect(work).rejects.toMatchObject({ code: 'SW_NOT_COMMITTED' })
    expect(await database.stored()).toEqual([])
  })

  test('a BEGIN after a failed statement fails, and does not hide that failure', async () => {
    let results
    const work = run(async () => {
      results = await send('SELECT 1/0', 'BEGIN', 'ROLLBACK')
    })
    await expect(work).rejects.toMatchObject({ code: 'SW_NOT_COMMITTED', cause: { code: '22012' } })
    expect(results.map((code) => code === 'ok')).toEqual([false, false, true])
  })

  test('a connection that is given back after BEGIN is an error', async () => {
    await expect(run(() => send('BEGIN', insert(1)))).rejects.toThrow('given back after BEGIN')
    expect(await database.stored()).toEqual([])
  })

  test('one that is discarded after BEGIN has rolled its own work back', async () => {
    await run(async () => {
      const client = await pool.connect()
      await client.query('BEGIN')
      await client.query(insert(1))
      client.release(true)
      await send('BEGIN', insert(2), 'COMMIT')
    })
    expect(await database.stored()).toEqual([2])
  })

  test('one that waits for a transaction which waits for it fails by name', async () => {
    const inTurn = async () => {
      const [first, second] = [await pool.connect(), await pool.connect()]
      // Each BEGIN is sent from a task of its own, so neither is inside the other.
      const begin = (client) => sleep(1).then(() => client.query('BEGIN'))
      await begin(first)
      await expect(begin(second)).rejects.toThrow('for its turn behind another')
      await first.query('COMMIT')
      await begin(second)
      await second.query(insert(1))
      await second.query('COMMIT')
    }
    await pool.query('SELECT 1')
    await run(inTurn, { acquireTimeoutMs: 300 })
    expect(await database.stored()).toEqual([1])
  })

  test('one that waits behind a transaction that is still sending does not', async () => {
    const busy = () => send('BEGIN', ...Array(8).fill(postgres.sleep(0.1)), 'COMMIT')
    await pool.query('SELECT 1')
    const results = await run(() => Promise.all([busy(), send('BEGIN', insert(1), 'COMMIT')]), {
      acquireTimeoutMs: 300,
    })
    expect(results[1]).toEqual(['ok', 'ok', 'ok'])
  })

  test('one that still waits for its turn when the scope fails is told so', async () => {
    let waiting
    const work = run(async () => {
      const [first, second] = [await pool.connect(), await pool.connect()]
      await sleep(1).then(() => first.query('BEGIN'))
      waiting = codeOf(second.query('BEGIN'))
      throw new Error('failed')
    })
    await expect(work).rejects.toThrow('failed')
    expect(await waiting).toBe('SW_TRANSACTION_OVER')
  })

  test.each([
    ['during', (committing) => void committing],
    ['after', (committing) => committing],
  ])('a connection that is still used %s the commit becomes a real one, and goes back', async (_, wait) => {
    // A deferred trigger makes the COMMIT itself slow.
    await database.admin.rows(`CREATE OR REPLACE FUNCTION slowly() RETURNS trigger LANGUAGE plpgsql
      AS 'BEGIN PERFORM pg_sleep(0.1); RETURN NULL; END';
      DROP TRIGGER IF EXISTS slowly ON box;
      CREATE CONSTRAINT TRIGGER slowly AFTER INSERT ON box INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION slowly();
      DELETE FROM box`)
    await run(async (scope) => {
      const client = await pool.connect()
      await client.query('INSERT INTO box VALUES (1)')
      await wait(scope.commit())
      await sleep(20)
      await Promise.all([client.query(insert(1)), pool.query(insert(2))])
      expect(await database.stored()).toEqual([1, 2])
      client.release()
    })
  })

  test('a scope that was made with createScope is part of the same transaction', async () => {
    const work = run(
      async (scope) => {
        const nested = scope.createScope().createScope()
        nested.resolve('writer')
        await nested.commit()
        throw new Error('failed')
      },
      {},
      { writer: scoped(() => ({}), { commit: () => pool.query(insert(1)) }) },
    )
    await expect(work).rejects.toThrow('failed')
    expect(await database.stored()).toEqual([])
  })

  test.each([
    ['is refused after a statement that was not committed', true, 'SW_TRANSACTION_OVER', []],
    ['runs by itself if there was none', false, 'ok', [2]],
  ])("a disposer's statement %s", async (_, writes, expected, stored) => {
    let result
    const audit = scoped(({ tx }) => ({ tx }), {
      dispose: async () => (result = await codeOf(pool.query(insert(2)))),
    })
    const work = run(
      async (scope) => {
        scope.resolve('audit')
        if (writes) await pool.query(insert(1))
        throw new Error('failed')
      },
      {},
      { audit },
    )
    await expect(work).rejects.toThrow('failed')
    expect([result, await database.stored()]).toEqual([expected, stored])
  })

  test('a disposer can still read in a read-only transaction', async () => {
    let mode
    const read = async () => (mode = (await pool.query('SHOW transaction_read_only')).rows[0])
    const audit = scoped(({ tx }) => ({ tx }), { dispose: read })
    await run((scope) => scope.resolve('audit').tx.query('SELECT 1'), { readOnly: true }, { audit })
    expect(mode).toEqual({ transaction_read_only: 'on' })
  })

  test.each([true, false])(
    'a function for ambient may wait for an async service that says %s',
    async (answer) => {
      const work = run(
        async () => {
          await Promise.all([pool.query(insert(1)), pool.query(insert(2))])
          throw new Error('failed')
        },
        { ambient: ({ writes }) => writes },
        { writes: scoped(async () => sleep(1, answer)) },
      )
      await expect(work).rejects.toThrow('failed')
      expect(await database.stored()).toEqual(answer ? [] : [1, 2])
    },
  )

  test("where two roots share a pool, a statement joins the inner scope's transaction", async () => {
    const [first, second] = [rootWith(), rootWith()]
    await Promise.all([first.start(), second.start()])
    for (const [outer, inner, id] of [
      [first, second, 1],
      [second, first, 2],
    ]) {
      const work = outer.run({}, async () => {
        await inner.run({}, () => pool.query(insert(id)))
        await pool.query(insert(9))
        throw new Error('failed')
      })
      await expect(work).rejects.toThrow('failed')
    }
    expect(await database.stored()).toEqual([1, 2])
  })

  test('savepoints that are written by hand drop the callbacks of what they undo, each time', async () => {
    const called = []
    await run(async (scope) => {
      const queue = (name) => scope.resolve('afterCommit')(() => called.push(name))
      await pool.query('SAVEPOINT a')
      for (const name of ['first try', 'second try']) {
        queue(name)
        await pool.query('ROLLBACK TO a')
      }
      queue('third try')
      await pool.query('SAVEPOINT a')
      queue('released, and then undone by the outer one')
      await pool.query('RELEASE a')
      await pool.query('ROLLBACK TO a')
      queue('last')
    })
    expect(called).toEqual(['last'])
  })

  test('settings may be numbers of either kind and booleans, and nothing else', async () => {
    const read = async () => (await pool.query("SELECT current_setting('app.value') AS value")).rows[0].value
    const root = compose({
      db: asValue(pool),
      given: asValue(undefined),
      tx: transaction('db', { ambient: true, settings: ({ given }) => given }),
    })
    const readWith = (given) => {
      const own = root.override({ given: asValue(given) })
      return own.run({}, () => read()).finally(() => own.close())
    }
    expect([await readWith({ 'app.value': 7n }), await readWith({ 'app.value': false })]).toEqual([
      '7',
      'false',
    ])
    await expect(readWith({ 'app.value': null })).rejects.toThrow("the setting 'app.value' must be")
    for (const given of [null, 'text', new Map()])
      await expect(readWith(given)).rejects.toThrow('must give an object')
  })
})
