import * as awilix from 'awilix'
import fc from 'fast-check'
import { compose } from 'scopewire'
import * as remembering from 'scopewire/awilix'
import { expect, test } from 'vitest'
import { scenarios } from './differential/scenarios.js'
import { World } from './differential/world.js'

const theirs = (container) => ({
  isAwilix: true,
  open: () => container.createScope(),
  close: () => container.dispose(),
})

function ours(container) {
  const root = compose(container)
  return { open: () => root.createScope(), close: () => root.close() }
}

async function play(scenario, api, side) {
  const world = new World(scenario, api, side)
  for (const step of scenario.steps) await world.take(step)
  await world.close()
  return world.log
}

test.each([
  ['awilix', awilix],
  ['scopewire/awilix', remembering],
])(
  "with resolvers from %s, our scope gives the same instances, errors and disposals as awilix's own",
  async (_, api) => {
    const messages = new Set<string>()
    const property = fc.asyncProperty(scenarios, async (scenario) => {
      const expected = await play(scenario, awilix, theirs)
      expect(await play(scenario, api, ours)).toEqual(expected)
      for (const { message } of expected) if (message) messages.add(message)
    })
    await fc.assert(property, {
      seed: Number(process.env.SEED ?? 1),
      numRuns: Number(process.env.RUNS ?? 1000),
    })

    // The scenarios must keep reaching every kind of error.
    const all = [...messages].join('\n')
    for (const kind of ['Cyclic', 'shorter lifetime', '-> ghost', ' failed', 'Cannot register a singleton']) {
      expect(all).toContain(kind)
    }
  },
  300_000,
)
