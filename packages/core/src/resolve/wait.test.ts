import { setImmediate as turn } from 'node:timers/promises'
import { expect, test, vi } from 'vitest'
import { compose, scoped, singleton } from '../index.js'

test('a service whose scope was released while it waited for a singleton is never constructed', async () => {
  const create = vi.fn(() => ({}))
  const root = compose({
    pool: singleton(() => turn().then(turn)),
    orders: scoped(({ pool }) => create(pool)),
  })
  const scope = root.createScope()
  const resolving = scope.resolveAsync('orders').catch((error) => error.code)
  await scope.dispose()
  expect(await resolving).toBe('SW_RELEASED')
  expect(create).not.toHaveBeenCalled()
})
