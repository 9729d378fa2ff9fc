import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compose, lazy, singleton } from '../index.js'

/** Builds lazy singletons in `order`, closes, and gives the order of disposal. */
async function disposalOf(needs, order) {
  const log = []
  const entries = needs.map((used, id) => [
    `s${id}`,
    lazy(singleton(() => ({ id }), { needs: used.map((other) => `s${other}`), dispose: () => log.push(id) })),
  ])
  const root = compose(Object.fromEntries(entries))
  await root.run({}, (_, scope) => order.map((id) => scope.resolve(`s${id}`).id))
  await root.close()
  return log
}

test('disposes a consumer before all that it leads to, unless that leads back', async () => {
  const ids = [0, 1, 2, 3, 4, 5, 6]
  const graphs = fc.tuple(...ids.map(() => fc.subarray(ids, { maxLength: 2 })))
  const property = fc.asyncProperty(
    graphs,
    fc.shuffledSubarray(ids, { minLength: 2 }),
    async (needs, order) => {
      const leads = (from, to) => {
        const found = new Set([from])
        for (const id of found) for (const other of needs[id]) found.add(other)
        return found.has(to)
      }
      const log = await disposalOf(needs, order)
      expect(log.toSorted()).toEqual(order.toSorted())
      const early = log.filter((id, at) =>
        log.slice(at).some((later) => leads(later, id) && !leads(id, later)),
      )
      expect(early).toEqual([])
    },
  )
  await fc.assert(property, { seed: 1, numRuns: 200 })
})

test('orders a chain of 10,000 lazy services that were built consumers first', async () => {
  const ids = [...Array(10_000).keys()]
  const needs = ids.map((id) => ids.slice(id + 1, id + 2))
  expect(await disposalOf(needs, ids)).toEqual(ids)
})
