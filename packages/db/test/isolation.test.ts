import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { frameworks } from './support/frameworks.js'
import { libraries } from './support/libraries.js'
import { randomFrom } from './support/random.js'
import { eventually, ignore, worldOf } from './support/world.js'

// Concurrent requests each follow a seeded plan of statements, savepoints and owned work, and then succeed, fail
// or lose their client. Each request owns a range of ids, so what it may see and what is stored are both known.

const REQUESTS = 40
const AT_ONCE = 4
const RANGE = 100

function planOf(random, request) {
  let id = request * RANGE
  const step = () => ({
    kind: random.pick([
      'insert',
      'insert',
      'savepoint',
      'failing savepoint',
      'owned',
      'failing owned',
      'pair',
    ]),
    ids: [++id, ++id],
    pause: random.pick([0, 0, 1, 3]),
  })
  return {
    steps: Array.from({ length: 1 + Math.floor(random() * 4) }, step),
    ending: random.pick(['succeeds', 'succeeds', 'throws', 'is refused', 'leaves']),
  }
}

const idsOf = (plan, ...kinds) =>
  plan.steps.filter(({ kind }) => kinds.includes(kind)).flatMap(({ ids }) => ids)
const inTransaction = (plan) => idsOf(plan, 'insert', 'savepoint', 'pair')
const storedBy = (plan) => [
  ...idsOf(plan, 'owned'),
  ...(plan.ending === 'succeeds' ? inTransaction(plan) : []),
]
const ascending = (ids) => ids.toSorted((one, other) => one - other)

for (const [seed, library] of libraries.entries()) {
  describe.skipIf(!library.server.url).each([false, true])(
    `${library.name} on ${library.server.name}, ambient: %s`,
    (isAmbient) => {
      // Each request may hold two connections, its own and that of its owned work.
      const world = worldOf(library, frameworks[(seed + Number(isAmbient)) % 2], {
        isAmbient,
        poolSize: AT_ONCE * 3,
      })
      const { insert, nested, ids: visibleIds } = library

      async function follow({ kind, ids, pause }, { tx, inAnother }) {
        const both = async (on) => {
          await insert(on, ids[0])
          if (pause) await sleep(pause)
          await insert(on, ids[1])
          if (kind.startsWith('failing')) throw new Error('undone')
        }
        const onlyUndone = (error) => expect(error.message).toBe('undone')
        if (kind === 'insert') await both(tx)
        else if (kind === 'pair') await Promise.all(ids.map((id) => insert(tx, id)))
        else await (kind.endsWith('owned') ? inAnother(both) : nested(tx, both)).catch(onlyUndone)
      }

      test('no request sees or stores the statements of another', async () => {
        const random = randomFrom(seed * 2 + Number(isAmbient))
        const plans = Array.from({ length: REQUESTS }, (_, request) => planOf(random, request))
        const clients = plans.map(() => new AbortController())
        const seen = new Map()
        const url = await world.serve(
          async (dependencies, { status, headers }) => {
            const request = Number(headers['x-request'])
            const { steps, ending } = plans[request]
            for (const step of steps) await follow(step, dependencies)
            seen.set(request, await visibleIds(dependencies.tx))
            if (ending === 'throws') throw new Error('failed')
            if (ending === 'is refused') status(409)
            if (ending !== 'leaves') return 'done'
            clients[request].abort()
            return sleep(100, 'too late')
          },
          { isolation: 'read committed' },
        )
        const waiting = [...plans.keys()]
        const client = async () => {
          for (let request = waiting.shift(); request !== undefined; request = waiting.shift()) {
            const options = { headers: { 'x-request': String(request) }, signal: clients[request].signal }
            await fetch(url, options).then((response) => response.text(), ignore)
          }
        }
        await Promise.all(Array.from({ length: AT_ONCE }, client))
        await world.closeSites()

        const stored = ascending(plans.flatMap(storedBy))
        await eventually(async () => expect(await world.stored()).toEqual(stored))
        for (const [request, plan] of plans.entries()) {
          const isOwn = (id) => Math.floor(id / RANGE) === request
          const ids = seen.get(request)
          expect(ascending(ids.filter(isOwn))).toEqual(
            ascending([...inTransaction(plan), ...idsOf(plan, 'owned')]),
          )
          expect(ids.filter((id) => !isOwn(id) && !stored.includes(id))).toEqual([])
        }
      })
    },
  )
}
