import { setImmediate as turn } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { compose, scoped } from '../index.js'

test('a hold that is added as the last one ends still delays the release', async () => {
  const events = []
  const root = compose({ file: scoped(() => ({}), { dispose: () => events.push('disposed') }) })
  await root.run({}, ({ file: _ }, scope) => {
    const first = turn()
    scope.hold(first)
    first.then(() => scope.hold(turn().then(() => events.push('second hold ended'))))
  })
  expect(events).toEqual(['second hold ended', 'disposed'])
})
