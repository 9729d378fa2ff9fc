// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source code
import { EventEmitter } from 'node:events'
import { Readable } from 'node:stream'
import { inherits } from 'node:util'
import { runInNewContext } from 'node:vm'
import { describe, expect, test, vi } from 'vitest'
import { readDependencies } from './index.js'

/** Names in order, `?` after an optional one, then `!doubt`. */
function read(target, parameter = 0) {
  const { names, doubt } = readDependencies(target, parameter)
  return [
    ...names.map(({ name, optional }) => (optional ? `${name}?` : name)),
    ...(doubt ? [`!${doubt}`] : []),
  ].join(' ')
}

// Sources are text, so that neither the test runner nor the formatter rewrites them.
const evaluate = (source) =>
  new Function(
    'EventEmitter',
    'Readable',
    'inherits',
    `class Base { constructor({ x, y = 1 }) {} }; return (${source})`,
  )(EventEmitter, Readable, inherits)

const table = (title, cases) =>
  describe(title, () => {
    test.each(Object.entries(cases))('%s', (source, expected) =>
      expect(read(evaluate(source))).toBe(expected),
    )
  })

table('destructuring', {
  '() => 1': '',
  '({}) => 1': '',
  '({ a, b: renamed, c: { inner }, d: [first] }) => 1': 'a b c d',
  '({ a = 1, b: { inner } = {}, c: { other = 1 } }) => 1': 'a? b? c',
  "({ 'a-b': one, ['c']: two, [`d`]: three, 5: four }) => 1": 'a-b c d 5',
  '({ a } = {}) => 1': 'a',
  '({ a = 1, a: again }) => 1': 'a',
  '({ /* b, */ a = "}, c", // d\n e }, { other }) => 1': 'a? e',
  '({ constructor, __proto__, then }) => 1': 'constructor __proto__ then',
  '({ \\u0061, größe }) => 1': 'a größe',
  '({ a, [key]: b }) => 1': 'a !computed',
  '([a]) => 1': '!escapes',
})

table('a named parameter', {
  "(d) => [d.a, d['b'], d?.c, d.e.inner, d.f(), d.a]": 'a b c e f',
  'd => { const { a, b = 1 } = d; let c; ({ c } = d) }': 'a b? c',
  '(d, other = d.a) => () => d.b': 'a b',
  'd => { const alias = d; return alias.a }': 'a',
  'd => [d.a ?? 1, d?.b || 1, d.c && 1, 1 ?? d.e, d.f.g ?? 1]': 'a? b? c e f',
  'd => [d.a ?? 1, d.a]': 'a',
  "d => ['a' in d, d.hasOwnProperty('b')]": 'a? b?',
  "d => { if (!d || typeof d !== 'object' || d == null) throw 1; return d && d.a }": 'a',
  'd => { d = d || {}; d ??= {}; if (!d) d = {}; return d.a }': 'a',
  'd => (({ a }) => a)(d)': 'a',
  'd => ({ d: 1, other: x.d, d() {} })': '',
  'd => { d: for (;;) break d }': '',
  'd => d[key]': '!computed',
  'd => key in d': '!computed',
  'd => d': '!escapes',
  'd => ({ d })': '!escapes',
  'd => [d.a, use(d)]': 'a !escapes',
  'd => new Thing(d)': '!escapes',
  'd => { outer = d }': '!escapes',
  'd => { for (const key in d); }': '!escapes',
  'd => { d.a = 1 }': '!escapes',
  'd => { d.a; d = d.b; d.notOne }': 'a b !escapes',
  'd => { let x = other; x.notOne; x = d; x.a }': 'a !escapes',
  'async d => (await d).a': '!escapes',
})

table('shadowing', {
  'd => [d.a, (d) => d.no, function d() { d.no }, class d { m() { d.no } }]': 'a',
  'd => { { const d = 1; d.no } try {} catch (d) { d.no } for (const d of []) d.no; d.a }': 'a',
  'd => function () { d.no; { var d } }': '',
  'd => function (x = d.a) { var d; d.no }': 'a',
  'd => { switch (d.a) { case 1: let d; d.no } }': 'a',
  'd => ({ [d.a](d) { d.no } })': 'a',
  'd => class { static { var d; d.no } field = d.a }': 'a',
  'function (d) { var d; return d.a }': 'a',
  'function d(d) { return d.a }': 'a',
  'function (d, d) { return d }': '!escapes',
})

table('arguments, rest parameters and eval', {
  'function () { return arguments[0].a + arguments[1].no + arguments.length }': 'a',
  'function ({ a }) { return () => arguments[0].b }': 'a b',
  'function ({ a }) { return function () { return arguments[0].no } }': 'a',
  'function ({ a }) { var arguments; return arguments[0].b }': 'a b',
  'function arguments({ a }) { return arguments[0].b }': 'a b',
  'function ({ a }) { return \\u0061rguments[0].b }': 'a b',
  'function ({ a }) { return use(arguments) }': 'a !escapes',
  'function ({ a }) { return arguments[i] }': 'a !computed',
  'function (d, e) { e = d; return arguments[1].a }': '!escapes',
  'function ({ a }) { for (var i = 1; i < 9; i++) use(arguments[i]) }': 'a',
  'function ({ a }) { for (var i = 0; i < 9; i++) use(arguments[i]) }': 'a !computed',
  'function ({ a }) { for (var i = 1; i >= 0; i--) use(arguments[i]) }': 'a !computed',
  '({ a }) => arguments[0].no': 'a',
  '({ a }, ...others) => use(others)': 'a',
  '(...all) => all[0].a': 'a',
  '(...[{ a }]) => 1': 'a',
  '(...all) => { const [{ a }] = all }': 'a',
  '(...all) => use(...all)': '!escapes',
  '(...all) => all.at(0).a': '!escapes',
  "d => [d.a, eval('d.b')]": 'a !unreadable',
  "function ({ a }) { return eval('argu' + 'ments[0].b') }": 'a !unreadable',
  'function (d) { with (d) return a }': '!unreadable',
})

table('copies', {
  '({ a, ...rest }) => [rest.b, rest.c ?? 1]': 'a b c? !rest',
  '({ a = 1, ...rest }) => rest.a': 'a? !rest',
  'd => { const all = { a: 1, ...d, b: 1 }; return [all.a, all.b, all.c] }': 'a? c !rest',
  'd => { d = { ...defaults, ...d }; return d.a }': 'a? !rest',
  'd => Object.assign({}, d).a': 'a !rest',
  'd => { let x = d; for (;;) x = { ...x } }': '!rest',
  'd => connect({ url }, d).notOne': '!escapes',
})

table('forms of function', {
  'async function ({ a }) { await a }': 'a',
  'async function* ({ a }) { yield a }': 'a',
  'async d => d.a': 'a',
  '{ m({ a }) { return super.m() } }.m': 'a',
  '{ async *m({ a }) {} }.m': 'a',
  "{ 'a b'({ a }) {} }['a b']": 'a',
  "{ ['m']({ a }) {} }.m": 'a',
  '{ class ({ a }) {} }.class': 'a',
  '{ async({ a }) {} }.async': 'a',
  '{ function({ a }) {} }.function': 'a',
  '{ get({ a }) {} }.get': 'a',
  "Object.getOwnPropertyDescriptor({ set m({ a }) {} }, 'm').set": 'a',
  'class { static #p; static m({ a }) { return this.#p } }.m': 'a',
  'class { static async *#m({ a }) {} static m = this.#m }.m': 'a',
  '({ a }) => new.target': 'a',
  'Object.assign(({ a }) => 1, { toString: () => "() => 1" })': 'a',
  '({ a }) => "function () { [native code] }"': 'a',
  '(({ a }) => 1).bind(null)': '!unreadable',
  'Base.bind(null)': '!unreadable',
  'new Proxy(Base, {})': '!unreadable',
  'Math.max': '!unreadable',
})

table('classes', {
  'class {}': '',
  'class{constructor({a}){}}': 'a',
  "class { 'constructor'({ a }) {} }": 'a',
  'class { \\u0063onstructor({ a }) {} }': 'a',
  "class { static constructor({ no }) {} ['constructor']({ no }) {} m() { this.constructor } }": '',
  'class { inner = class { constructor({ no }) {} }; m() { /constructor({ no })/ } constructor({ a }) {} }':
    'a',
  'class { constructor(d) { this.#a = d.a; new.target } #a }': 'a',
  'class { constructor(d) { this.d = d } m() { return this.d.a } }': 'a',
  'class extends Base {}': 'x y?',
  'class extends (class extends Base {}) {}': 'x y?',
  'class extends class { constructor({ no }) {} } { constructor({ a }) { super({}) } }': 'a',
  'class extends Base { constructor(d) { d.a; super(d); d.y } }': 'a x y',
  'class extends Base { constructor({ a }) { super({ x: a }) } }': 'a',
  'class extends Base { constructor() { super(...arguments) } }': 'x y?',
  'class extends Base { constructor(...args) { super(...args) } }': 'x y?',
  'class extends Base { constructor(d) { super({}, d) } }': '',
  'class extends Base { constructor(d) { super(...list, d) } }': '!escapes',
  'class extends Base { constructor({ a, ...rest }) { super(rest) } }': 'a x y? !rest',
  'class extends Base { constructor(d) { super({ ...d, x: 1 }) } }': 'y? !rest',
  'class extends Base { constructor(d) { super({}); class Inner extends Other { constructor() { super(d) } } } }':
    '!escapes',
  'class extends (class { constructor(name, { a }) {} }) { constructor(d) { super("name", d) } }': 'a',
  'class extends (class { constructor(d) { this.d = d } }) {}': '!escapes',
  'class extends new Proxy(Base, {}) {}': '!unreadable',
  'class extends EventEmitter {}': '',
  'class extends Readable { constructor(...args) { super(...args) } }': '',
  'class extends EventTarget {}': '',
  'class extends Error { constructor(d) { super(d); d.a } }': 'a',
  'class extends null {}': '',
  EventEmitter: '',
})

table('a stored object', {
  'class { constructor(d) { this.d = d } m() { return [this.d.a ?? 1, other.d.no, "this.d.no"] } }': 'a?',
  'class { constructor(d) { this.d = d } m() { return this.d.a.b(/* this.d.no.x */ `this.d.no.x`) } }': 'a',
  'class { constructor(d) { this.d = d } m() { return [this.d.a.b, /this.d.no.x/, `${this.d.b.c}`] } }':
    'a b',
  'class { constructor(d) { this.d = d } m() { return { n() { this.d.no.x }, a: this.d.a.x } } }': 'a',
  'class { constructor(d) { this.d = d } m() { class I { n() { this.d.no.x } } this.d.a.x } }': 'a',
  'class { constructor(d) { this.d = d } static m() { this.d.no.x } n() { this.d.a.x } }': 'a',
  'class { constructor(d) { this.d = d } m() { const self = this; return () => self.d.a } }': 'a',
  'class { constructor(d) { this.d = d } m() { const { d: { a }, e } = this; e.no } }': 'a',
  'class { constructor(d) { this.d = d } m() { this.d.a.x; use(this.d) } }': 'a !escapes',
  'class { constructor(d) { this.d = d } m(k) { this.d[k] } }': '!computed',
  'class { constructor(d) { this.d = d } m() { this.d.a.x; this.d = other } }': 'a? !escapes',
  'class { constructor(d) { this.d = d } m() { this.d.a.x; this.d = null } }': 'a',
  'class { constructor(d) { this.d = d } m() { this.d.a = 1; this.d.b.x } }': 'b !escapes',
  'class { constructor(d) { this.d = d } }': '!escapes',
  'class { constructor(d) { this.d = { ...d, b: 1 } } m() { this.d.a.x + this.d.b.x } }': 'a !rest',
  'class { n = 0; constructor(d) { Object.assign(this, d) } m() { this.a.x(this.n, this.m) } }': 'a !rest',
  'class { constructor(d) { Object.assign(this, d); this.a = this.a.child() } }': 'a !rest',
  'class extends (class { #d; constructor(d) { this.#d = d } m() { this.#d.a } }) { #d; n() { this.#d.no } }':
    'a',
  '(() => { class A { constructor(d) { this.d = d } } A.prototype.m = function () { this.d.a }; return A })()':
    'a',
})

table('text that resembles a plain form', {
  'class { /* constructor({ no }) {} */ a; // constructor({ no }) {}\n constructor({ a, b: c, }) {} }': 'a b',
  'class { /* */ m() { /* */ constructor({ no }) } }': '',
  'class { a = constructor({ no }); }': '',
  'class { a; static\nconstructor({ no }) {} }': '',
  'class { constructor({ a }) { arguments[0].b } }': 'a b',
  'class { constructor(d) { this.a = d.x\n this.#b = d.y } #b }': 'x y',
  'class { constructor(d) { this.a = d.x; this.b = d } }': 'x !escapes',
  'class { constructor(d) { this.a = d.x\n ?? 1 } }': 'x?',
  'class { constructor(d) { this.a = dd.no } }': '',
  '({ 0x10: a }) => 1': '16',
})

table('old-style constructors', {
  '(() => { function A(d) { d.a } function B(d) { A.call(this, d); d.b } inherits(B, A); return B })()':
    'a b',
  '(() => { function A(d) { d.a } function B(d) { mixin.call(this, d) } inherits(B, A); return B })()':
    '!escapes',
  'function (d) { return wrapped.apply(this, arguments) || this }': '!escapes',
})

table('coverage counters', {
  'function ({ a = (cov().b[0][0]++, 1) }) { cov().f[0]++ }': 'a?',
  'd => { const { a } = (cov().s[0]++, d); return (cov().b[0][0]++, d.b) ?? (cov().b[0][1]++, 1) }': 'a b?',
})

test('reads a function that mentions import.meta', async () => {
  const module = await import(
    `data:text/javascript,${encodeURIComponent('export default ({ a }) => import.meta.url')}`
  )
  expect(String(module.default)).toContain('import.meta')
  expect(read(module.default)).toBe('a')
})

test('reads any parameter', () => {
  const target = evaluate('({ a }, d, ...others) => d.b + others[1].c')
  expect([0, 1, 2, 3].map((parameter) => read(target, parameter))).toEqual(['a', 'b', '', 'c'])
})

test('the same text reads by its own base class', () => {
  const mixin = evaluate('(Parent) => class extends Parent {}')
  expect(read(mixin(evaluate('Base')))).toBe('x y?')
  expect(read(mixin(evaluate('class { constructor({ z }) {} }')))).toBe('z')
})

test('reads classes of another realm', () => {
  expect(read(runInNewContext('(class {})'))).toBe('')
  expect(read(runInNewContext('(class extends Error {})'))).toBe('')
})

test('a mock is doubted', () => {
  expect(readDependencies(vi.fn(({ a }) => a)).doubt).toBeDefined()
})

test('closures of one source share a reading, and the cache of sources is bounded', () => {
  const make = evaluate('() => ({ shared }) => shared')
  const first = readDependencies(make())
  expect(readDependencies(make())).toBe(first)
  for (let i = 0; i < 5000; i++) readDependencies(new Function(`{ a${i} }`, ''))
  expect(readDependencies(make())).not.toBe(first)
  expect(readDependencies(make())).toEqual(first)
})

test('source nested deeper than the stack is a doubt, not a crash', () => {
  // As a method, since Node 24 compiles a function in parentheses at once and overflows by itself.
  const { deep } = evaluate(`{ deep(d) { return d.a${'.b'.repeat(50_000)} } }`)
  expect(read(deep)).toBe('!unreadable')
})
