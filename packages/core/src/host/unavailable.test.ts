import { expect, test } from 'vitest'
import { markUnavailable } from './unavailable.js'

const timeout = { code: 'SW_ACQUIRE_TIMEOUT' }

function statusOf(error) {
  markUnavailable(error)
  return error?.statusCode
}

test.each([
  { cause: timeout },
  { errors: [null, timeout] },
  { original: timeout },
  { driverError: timeout },
  { nativeError: timeout },
  { originalError: { cause: timeout } },
])('%j becomes a 503', (error) => expect(statusOf(error)).toBe(503))

test('a status that the application chose stays', () => {
  expect(statusOf({ cause: timeout, statusCode: 429 })).toBe(429)
  expect(statusOf({ cause: timeout, status: 429 })).toBeUndefined()
})

test('anything else is left as it is', () => {
  const circle = { cause: { code: 'ECONNRESET' } }
  circle.cause.cause = circle
  for (const error of [circle, undefined, 'text', Object.freeze({ cause: timeout })]) {
    expect(statusOf(error)).toBeUndefined()
  }
})
