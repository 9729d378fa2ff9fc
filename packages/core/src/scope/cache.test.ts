import { setImmediate as turn } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { CACHE_LENGTH } from '../graph/node.js'
import { compose, scoped } from '../index.js'

// Enough services that each bucket holds several.
const names = Array.from({ length: CACHE_LENGTH * 2 }, (_, i) => `service${i}`)

test.each([
  ['first', 0],
  ['in the middle', names.length / 2],
  ['last', names.length - 1],
])('a failed build that was begun %s is tried again, and the others stay cached', async (_, index) => {
  const built = []
  let isDown = true
  const create = (name) => async () => {
    await turn()
    if (isDown && name === names[index]) throw new Error('down')
    built.push(name)
    return name
  }
  const scope = compose(Object.fromEntries(names.map((name) => [name, scoped(create(name))]))).createScope()
  const resolveAll = () => Promise.all(names.map((name) => scope.resolveAsync(name).catch(() => 'failed')))
  expect(await resolveAll()).toEqual(names.with(index, 'failed'))
  isDown = false
  expect(await resolveAll()).toEqual(names)
  expect(built.toSorted()).toEqual(names.toSorted())
})
