import { EventEmitter } from 'node:events'
import { expect, test } from 'vitest'
import { lacksMethod } from './index.js'

const evaluate = (source) => new Function('EventEmitter', `return (${source})`)(EventEmitter)

test.each([
  'class {}',
  'class { list() { return this.repo.show() } constructor({ repo }) { this.repo = repo } }',
  'class { static show() { return this } #show; other = () => this.#show }',
  'class { constructor() { this.list = this.list.bind(this) } list() {} }',
  "class { constructor() { __publicField(this, 'list', () => {}) } }",
  'class extends (class { list() {} }) { constructor() { super(); [].map(() => { return 1 }) } }',
  'class extends EventEmitter {}',
])('certainly has no show: %s', (source) => {
  expect(lacksMethod(evaluate(source), 'show')).toBe(true)
})

test.each([
  'class { show() {} }',
  'class { get show() { throw new Error("ran") } }',
  'class { show = () => {} }',
  'class { [String("show")] = () => {} }',
  'class { constructor() { this.show = () => {} } }',
  'class { constructor(d) { ({ show: this.show } = d) } }',
  'class { constructor() { this.setUp() } setUp() { this["show"] = () => {} } }',
  'class { constructor() { for (const key of keys) this[key] = () => {} } }',
  'class { constructor(d) { Object.assign(this, d) } }',
  'class { constructor() { const self = this } }',
  'class { constructor() { addRoutes.bind(this)() } }',
  'class { constructor() { return other } }',
  "class { constructor() { __publicField(this, 'show', () => {}) } }",
  'class extends (class { show() {} }) {}',
  'class extends (class { show = 1 }) {}',
  'class extends (function () { this.show = 1 }) {}',
  'class extends Object { constructor() { super(); super.show = 1 } }',
  'new Proxy(class {}, {})',
  '(class {}).bind(null)',
  '() => ({})',
])('has or may have show: %s', (source) => {
  expect(lacksMethod(evaluate(source), 'show')).toBe(false)
})
