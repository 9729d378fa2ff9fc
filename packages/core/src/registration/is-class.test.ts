import { EventEmitter } from 'node:events'
import { expect, test, vi } from 'vitest'
import { isClass } from './is-class.js'

// Sources are text, so that neither the test runner nor the formatter rewrites them.
const evaluate = (source) => new Function('EventEmitter', `return (${source})`)(EventEmitter)

test.each([
  'class {}',
  'class{}',
  'class/**/a{ static name() {} static toString() { return "" } }',
  '(class Service {}).bind(null).bind(null)',
  '(class t extends Map {}).bind(null)',
  'new Proxy(class {}, {})',
  'Map',
  'Date',
  'URL',
  'EventEmitter',
  'function Empty() {}',
  'function t(d) { this.a = d.a }',
  'function t(d) { Object.assign(this, d) }',
  'function t(d) { if (!(this instanceof t)) return new t(d); this.a = d.a }',
  '(() => { function t() {} t.prototype.m = function () {}; return t })()',
  '(() => { function t() { return 1 } t.prototype = Object.create(Map.prototype); return t })()',
])('needs new: %s', (source) => {
  expect(isClass(evaluate(source))).toBe(true)
})

test.each([
  '() => ({})',
  'classify => 1',
  'async function Make() {}',
  'function* Make() {}',
  '{ class () {} }.class',
  'function make() {}',
  'function Make({ a }) { return { a } }',
  'function Make() { return { set() { this.a = 1 } } }',
  'function make() { return __awaiter(this, void 0, void 0, function* () {}) }',
  'Object.freeze(function Make() { return 1 })',
  '(function make() { return 1 }).bind(null)',
  '{ Make: () => 1 }.Make.bind(null)',
  'new Proxy(function Make() { return 1 }, {})',
  'Math.random',
  'Symbol',
])('is called plainly: %s', (source) => {
  expect(isClass(evaluate(source))).toBe(false)
})

test('a mock is what it stands for', () => {
  expect(isClass(vi.fn())).toBe(false)
  expect(isClass(vi.fn(() => ({})))).toBe(false)
  expect(isClass(vi.fn().mockReturnValue(1))).toBe(false)
  expect(isClass(vi.fn(class {}))).toBe(true)
})
