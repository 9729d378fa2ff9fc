import { setImmediate as turn } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { ErrorPath } from './error-path.js'

test("one response's path lasts through awaits, however often another's is ended", async () => {
  const [own, other] = [new ErrorPath(), new ErrorPath()]
  const seen = own.run(async () => {
    await turn()
    return [own.isCurrent, other.isCurrent]
  })
  other.end()
  other.end()
  expect(await seen).toEqual([true, false])
  expect(own.isCurrent).toBe(false)
  own.end()
})

test('a path that has ended still runs work, but no longer marks it', () => {
  const path = new ErrorPath()
  path.end()
  expect(path.run(() => ['ran', path.isCurrent])).toEqual(['ran', false])
})
