import { EventEmitter, once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { eventually, ignore } from '../support/world.js'

/** When a connection is taken and given back. The pool has one. */
export function connections(world) {
  const { insert } = world.library

  /** Runs `work` while another scope has the pool's connection. */
  const whileTaken = (work) =>
    world.rootWith().run({}, async ({ tx }) => {
      await insert(tx, 100)
      return work()
    })

  function expectTimeout({ status }, words) {
    const [error] = world.errors
    // Drizzle wraps the errors of its client.
    const ours = world.isAmbient && !error.code ? error.cause : error
    expect([status, ours.code, ours.message]).toEqual([
      503,
      'SW_ACQUIRE_TIMEOUT',
      expect.stringMatching(words),
    ])
  }

  test('none is taken for a request with no statement', async () => {
    const response = await whileTaken(() => world.request(ignore, { acquireTimeoutMs: 60 }))
    expect(response.text).toBe('done')
  })

  test('it goes back when the client has left and the handler waits for ever', async () => {
    const client = new AbortController()
    const never = new EventEmitter()
    let late
    const url = await world.serve(async ({ tx }) => {
      await insert(tx, 1)
      client.abort()
      await once(never, 'done')
      late = await insert(tx, 3).catch((error) => error)
    })
    await expect(fetch(url, client)).rejects.toThrow()
    const next = await world.request(({ tx }) => insert(tx, 2).then(ignore), { acquireTimeoutMs: 5000 })
    never.emit('done')
    await eventually(() =>
      expect(`${late?.message} ${late?.cause?.message}`).toMatch(/stayed idle|rollback has been/),
    )
    expect([next.text, await world.stored()]).toEqual(['done', [2]])
  })

  test('it goes back at the commit, so work after it can have one', async () => {
    const handler = async ({ tx, afterCommit, inAnother }) => {
      await insert(tx, 1)
      afterCommit(() => inAnother((other) => insert(other, 2)))
    }
    expect(await world.request(handler, { acquireTimeoutMs: 3000 })).toMatchObject({ status: 200 })
    await eventually(async () => expect(await world.stored()).toEqual([1, 2]))
  })

  test('it goes back at the rollback, while held work goes on', async () => {
    const held = new EventEmitter()
    await world.request(async ({ tx }, { scope, status }) => {
      await insert(tx, 1)
      scope.hold(once(held, 'done'))
      status(409)
    })
    const next = await world.request(({ tx }) => insert(tx, 2).then(ignore), { acquireTimeoutMs: 3000 })
    held.emit('done')
    expect([next.status, await world.stored()]).toEqual([200, [2]])
  })

  // The client itself is never stale: it follows the caller's scope.
  test.skipIf(world.isAmbient).each([200, 409])(
    "a use after a %i is refused, and does not join the next request's work",
    async (code) => {
      let stale
      await world.request(async ({ tx }, { status }) => {
        await insert(tx, 1)
        stale = tx
        status(code)
      })
      const next = await world.request(async ({ tx }) => {
        await insert(tx, 2)
        await expect(insert(stale, 3)).rejects.toThrow()
        await expect(world.library.nested(stale, (inner) => insert(inner, 4))).rejects.toThrow()
      })
      expect([next.text, await world.stored()]).toEqual(['done', code === 200 ? [1, 2] : [2]])
    },
  )

  test('waiting for one ends at acquireTimeoutMs', async () => {
    const response = await whileTaken(() =>
      world.request(({ tx }) => insert(tx, 1), { acquireTimeoutMs: 60 }),
    )
    expectTimeout(response, /got no connection within 60 ms. The pool is busy/)
  })

  test('a request that waits for a second one is told so', async () => {
    const handler = ({ tx, inAnother }) => insert(tx, 1).then(() => inAnother((other) => insert(other, 2)))
    const response = await world.request(handler, { acquireTimeoutMs: 400 })
    expectTimeout(response, /already holds one/)
  })

  test('waiting for one ends when the client leaves', async () => {
    const url = await world.serve(({ tx }) => insert(tx, 1), { acquireTimeoutMs: 60_000 })
    await whileTaken(async () => {
      await expect(fetch(url, { signal: AbortSignal.timeout(150) })).rejects.toThrow()
      // Closing waits for the request's scope, which would outlast the test.
      await world.closeSites()
    })
    await sleep(20)
    expect(await world.stored()).toEqual([100])
  })

  test('requests take turns, and none shares the fate of another', async () => {
    let count = 0
    const url = await world.serve(async ({ tx }, { status }) => {
      const id = ++count
      await insert(tx, id)
      if (id % 2) status(409)
      return String(id)
    })
    await Promise.all(Array.from({ length: 10 }, () => fetch(url).then((response) => response.text())))
    expect(await world.stored()).toEqual([2, 4, 6, 8, 10])
  })
}
