import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { Overdue } from './overdue.js'

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'performance'] }))
afterEach(() => vi.useRealTimers())

function queue(names, gapMs = 10) {
  const overdue = new Overdue(100)
  const fired = []
  const start = performance.now()
  const waits = names.map((name) => {
    const wait = overdue.add({ stopWaiting: () => fired.push([name, performance.now() - start]) })
    vi.advanceTimersByTime(gapMs)
    return wait
  })
  return { overdue, fired, waits }
}

test('waits share one timer, and each ends at its own time', () => {
  const { fired } = queue(['a', 'b', 'c'])
  expect(vi.getTimerCount()).toBe(1)
  vi.runAllTimers()
  expect(fired).toEqual([
    ['a', 100],
    ['b', 110],
    ['c', 120],
  ])
})

test.each([0, 1, 2])('wait %i can be deleted, twice too, and the others stay', (index) => {
  const names = ['a', 'b', 'c']
  const { overdue, fired, waits } = queue(names)
  overdue.delete(waits[index])
  overdue.delete(waits[index])
  overdue.add({ stopWaiting: () => fired.push(['d']) })
  vi.runAllTimers()
  expect(fired.map(([name]) => name)).toEqual([...names.toSpliced(index, 1), 'd'])
})
