import { setTimeout as sleep } from 'node:timers/promises'
import { promiseHooks } from 'node:v8'
import { describe, expect, test } from 'vitest'
import { frameworks } from './support/frameworks.js'
import { libraries } from './support/libraries.js'
import { randomFrom } from './support/random.js'
import { ignore, worldOf } from './support/world.js'

// One piece of work takes a connection, begins, queries, nests, streams and commits. V8 says when each await
// resumes, in our code or the library's, so the work can be stopped at any of them. The pool has one connection.

/** Calls `stop` just after the `place`th await that resumes during `work`. Gives how many there were. */
async function stoppingAt(place, stop, work) {
  let count = 0
  const unhook = promiseHooks.onAfter(() => {
    if (++count === place) queueMicrotask(stop)
  })
  await work().catch(ignore).finally(unhook)
  return count
}

for (const [seed, library] of libraries.entries()) {
  describe.skipIf(!library.server.url).each([false, true])(
    `${library.name} on ${library.server.name}, ambient: %s`,
    (isAmbient) => {
      const world = worldOf(library, frameworks[seed % 2], { isAmbient })
      const { insert, nested, cursor, server } = library
      const random = randomFrom(seed)
      let id = 0
      /** Work that has been overtaken goes on, and has to end before the next trial. */
      let running

      function work(tx) {
        const first = ++id * 2
        const steps = async () => {
          await insert(tx, first)
          await nested(tx, (inner) => insert(inner, first + 1))
          if (cursor) for await (const _ of await cursor(tx, server.series(2)));
        }
        running = steps()
        return running
      }

      /** @param samples how many awaits to stop at, by the seed. Without it, every one. */
      async function stopAtAwaits(trial, samples) {
        await trial(-1)
        const total = await trial(-1)
        expect(total).toBeGreaterThan(30)
        const places = Array.from(
          { length: samples ?? total },
          (_, index) => 1 + (samples ? Math.floor(random() * total) : index),
        )
        const next = world.rootWith({ acquireTimeoutMs: 5000 })
        for (const place of places) {
          await trial(place)
          await running?.catch(ignore)
          await next.run({}, ({ tx }) => library.sql(tx, 'SELECT 1'))
        }
        await next.close()
        // Through the client, work that goes on after the release runs by itself, so only `tx` is all or nothing.
        const stored = await world.stored()
        if (!isAmbient) expect(stored.filter((each) => !stored.includes(each ^ 1))).toEqual([])
        expect(stored.length).toBeGreaterThanOrEqual(4)
      }

      test('the connection goes back wherever the scope fails', async () => {
        const root = world.rootWith()
        await stopAtAwaits((place) => {
          let fail
          const failure = new Promise((_, reject) => {
            fail = reject
          })
          failure.catch(ignore)
          return stoppingAt(
            place,
            () => fail(new Error('failed')),
            () => root.run({}, ({ tx }) => Promise.race([work(tx), failure])),
          )
        })
        await root.close()
      }, 120_000)

      test('the connection goes back wherever the root closes', () =>
        stopAtAwaits(async (place) => {
          const root = world.rootWith()
          await root.start()
          const close = () => root.close({ timeoutMs: 0 }).catch(ignore)
          const count = await stoppingAt(place, close, () => root.run({}, ({ tx }) => work(tx)))
          await close()
          return count
        }, 25))

      test('the connection goes back wherever the client leaves', async () => {
        let place
        let counting
        const url = await world.serve(async ({ tx }, { socket }) => {
          counting = stoppingAt(
            place,
            () => socket.destroy(),
            () => work(tx).then(() => sleep(2)),
          )
          await running
          return 'done'
        })
        await stopAtAwaits(async (given) => {
          place = given
          await fetch(url).then((response) => response.text(), ignore)
          return counting
        }, 25)
      })
    },
  )
}
