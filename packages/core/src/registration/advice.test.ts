import { abortSignal, compose, input, lazy, scoped, singleton } from 'scopewire'
import { expect, test } from 'vitest'

class Db {}

test.each([
  ['a failed import', () => compose({ db: undefined }), 'Check the import.'],
  ['input, not called', () => compose({ user: input }), 'Call it: input().'],
  ['abortSignal, not called', () => compose({ signal: abortSignal }), 'Call it: abortSignal().'],
  ['a module under a name', () => compose({ storage: { db: scoped(Db) } }), 'an argument of its own'],
  ['an empty object', () => compose({ config: {} }), 'asValue()'],
  ['an instance', () => scoped(new Db()), 'Pass the class or function itself'],
  ['a promise', () => singleton(Promise.resolve()), 'without calling it'],
  ['a registration', () => scoped(lazy(scoped(Db))), 'a registration already'],
  ['a name', () => scoped('db', Db), 'A name goes in the module'],
  ['commit on a singleton', () => singleton(Db, { commit() {} }), "'commit', which is for scoped() only"],
  ['eager on a scoped service', () => scoped(Db, { eager: true }), "'eager', which is for singleton() only"],
])('%s gets the advice that fits', (_, mistake, advice) => {
  expect(mistake).toThrow(
    expect.objectContaining({ code: 'SW_INVALID_ARGUMENT', message: expect.stringContaining(advice) }),
  )
})
