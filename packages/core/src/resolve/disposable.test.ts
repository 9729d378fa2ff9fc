import { expect, test } from 'vitest'
import { compose, input, scoped, singleton } from '../index.js'

const key = Symbol.dispose
const equip = (target, user) => user.log && Object.assign(target, { [key]: user.log })

test.each([
  [
    'a computed key',
    scoped(
      class {
        constructor({ user }) {
          if (user.log) this[key] = user.log
        }
      },
    ),
  ],
  [
    'a helper',
    scoped(
      class {
        constructor({ user }) {
          equip(this, user)
        }
      },
    ),
  ],
  [
    'returning another object',
    scoped(
      class {
        constructor({ user }) {
          // biome-ignore lint/correctness/noConstructorReturn: the case under test
          if (user.log) return equip({}, user)
        }
      },
    ),
  ],
  ['init', scoped(class {}, { properties: ['user'], init: (it) => equip(it, it.user) })],
])('disposes a later instance that gets its dispose symbol by %s', async (_, service) => {
  let disposed = 0
  const root = compose({ user: input(), service })
  for (const user of [{}, { log: () => disposed++ }]) await root.run({ user }, ({ service }) => service)
  expect(disposed).toBe(1)
})

test.each([singleton, scoped])(
  'accepts a proxy that throws when an unknown key is read',
  async (register) => {
    const get = (target, name) =>
      name in target || name === 'then' ? target[name] : expect.fail(String(name))
    const root = compose({ env: register(() => new Proxy({ PORT: 80 }, { get })) })
    expect(await root.run({}, ({ env }) => env.PORT)).toBe(80)
  },
)
