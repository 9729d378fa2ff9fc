import { expect, test } from 'vitest'
import { overhear, replace, withMembers } from './replace.js'

class Pool {
  size = 4
  connect() {
    return 'real'
  }
}

test('a method of the prototype is hidden by one that is not listed, and then comes back', () => {
  const pool = new Pool()
  const restore = replace(pool, 'connect', () => 'ours')
  expect([pool.connect(), Object.keys(pool)]).toEqual(['ours', ['size']])
  restore()
  expect([pool.connect(), Object.hasOwn(pool, 'connect')]).toEqual(['real', false])
})

test('an instrumentation can wrap our method, and keeps its wrapper when ours is taken off', () => {
  const pool = new Pool()
  const restore = replace(pool, 'connect', () => 'ours')
  const { connect } = pool
  pool.connect = () => `traced ${connect()}`
  restore()
  expect(pool.connect()).toBe('traced ours')
})

test('a method is overheard only during the call, even one that throws', () => {
  const pool = new Pool()
  expect(overhear(pool, 'connect', () => pool.connect(1))).toEqual([{ self: pool, args: [1] }])
  expect(() => overhear(pool, 'connect', () => expect.fail('refused'))).toThrow()
  expect(Object.hasOwn(pool, 'connect')).toBe(false)
})

test('a view looks like its target, and keeps what is written to it', () => {
  const pool = new Pool()
  const view = Object.assign(withMembers(pool, { connect: () => 'ours' }), { id: 1 })
  expect([view.connect(), view.size, 'size' in view, view instanceof Pool]).toEqual(['ours', 4, true, true])
  expect([view.id, pool.id]).toEqual([1, undefined])
})
