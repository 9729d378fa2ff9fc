import { asValue } from 'awilix'
import { compose, factory, scoped } from 'scopewire'
import { expect, test } from 'vitest'

const verify = (orders) => compose({ db: asValue({}), logger: asValue({}), e: asValue(1), orders }).verify()

class Two {
  constructor(db, logger) {
    this.db = db
    this.logger = logger
  }
}

test.each([
  ['a class that stores them', Two],
  ['a function that uses them', (db, logger) => logger.info(db.query())],
])('several positional services are one error: %s', (_, target) => {
  const message =
    "'orders' would never get 'logger'. Dependencies come as one object: write ({ db, logger }), not (db, logger)."
  expect(verify(scoped(target)).errors).toEqual([{ code: 'SW_MISSING', path: ['orders', 'logger'], message }])
})

test('one positional service is named in the error or warning that it causes', () => {
  const advice = 'write ({ db }), not (db).'
  expect(verify(scoped((db) => db.query())).errors[0].message).toContain(advice)
  const { errors, warnings } = verify(scoped((db) => ({ db })))
  expect([errors, warnings[0].message]).toEqual([[], expect.stringContaining(advice)])
})

test.each([
  ['run-time arguments', factory((deps, logger) => ({ deps, logger }))],
  ['minified parameters', scoped((e, db) => ({ e, db }))],
  ['a target with needs', scoped(Two, { needs: ['db'] })],
  ['native code', scoped(Two.bind(null))],
])('%s: not taken for positional services', (_, registration) => {
  const { errors, warnings } = verify(registration)
  expect(errors).toEqual([])
  expect(JSON.stringify(warnings)).not.toContain('one object')
})
