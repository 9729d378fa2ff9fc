import { EventEmitter } from 'node:events'
import { describe, expect, test } from 'vitest'
import { lacksMethod, readDependencies } from '../../packages/core/src/reader/index.js'
import { isClass } from '../../packages/core/src/registration/is-class.js'
import { compilers, load } from './compilers.js'

/** Name: [source, names with `?` after optional ones, whether there is a doubt]. Classes are capitalised. */
const cases = {
  Base: ['class Base { x; constructor({ x, y = 1 }: Deps) { this.x = use(x, y) } }', 'x y?'],
  Plain: [
    "class Plain { constructor({ a, b: renamed, 'c-d': c, e: { inner } }: Deps) { this.all = use(a, renamed, c, inner) } }",
    'a b c-d e',
  ],
  Members: [
    'class Members { #a; constructor(deps: Deps) { this.#a = deps.a; this.b = deps?.b; this.c = deps.c ?? 1 } a() { return this.#a } }',
    'a b c?',
  ],
  Defaulted: ['class Defaulted { constructor({ a, b = 2 }: Deps = {}) { this.all = use(a, b) } }', 'a b?'],
  Stored: ['class Stored { constructor(private readonly deps: Deps) {} run() { return this.deps.a } }', 'a'],
  Inherits: ['class Inherits extends Base {}', 'x y?'],
  WithField: ['class WithField extends Base { count = 0; show = () => this.count }', 'x y?'],
  Passes: [
    'class Passes extends Base { constructor(deps: Deps) { super(deps); this.a = deps.a } }',
    'x y? a',
  ],
  Picks: ['class Picks extends Base { constructor({ a }: Deps) { super({ x: a }) } }', 'a'],
  PassesRest: [
    'class PassesRest extends Base { constructor({ a, ...rest }: Deps) { super(rest); this.a = a } }',
    'a x y?',
    true,
  ],
  Emitter: ['class Emitter extends EventEmitter { count = 0 }', ''],
  Failure: ['class Failure extends Error { code = 1 }', ''],
  Decorated: ['@mark class Decorated { constructor({ a }: Deps) { this.a = a } @mark run() {} }', 'a'],
  DecoratedChild: ['@mark class DecoratedChild extends Base { @mark run() {} }', 'x y?'],
  arrow: ['const arrow = ({ a, b = 1 }: Deps) => use(a, b)', 'a b?'],
  named: [
    'function named(deps: Deps = {}) { const { a, b = 1 } = deps; return use(a, b, deps.c) }',
    'a b? c',
  ],
  chained: ['const chained = (deps?: Deps) => use(deps?.a?.inner, deps?.b ?? 1)', 'a b?'],
  rest: ['function rest({ a, ...others }: Deps) { return use(a, others.b) }', 'a b', true],
  spread: [
    'function spread(deps: Deps) { const all = { ...deps, b: 1 }; return use(all.a, all.b, all) }',
    'a',
    true,
  ],
  asyncPattern: ['async function asyncPattern({ a, b = 1 }: Deps) { return use(await a, b) }', 'a b?'],
  asyncNamed: ['async function asyncNamed(deps: Deps) { await use(deps.a); return deps.b }', 'a b'],
  asyncArrow: ['const asyncArrow = async ({ a, b }: Deps) => use(await a, b)', 'a b'],
  asyncMethod: ['const { asyncMethod } = { async asyncMethod({ a }: Deps) { return use(await a) } }', 'a'],
  generator: ['function* generator({ a }: Deps) { yield a }', 'a'],
  asyncGenerator: ['async function* asyncGenerator({ a }: Deps) { yield a }', 'a'],
  asyncDefault: ['const asyncDefault = async ({ a }: Deps = {}) => use(await a)', 'a'],
  withArguments: ['function withArguments({ a }: Deps, ...args: unknown[]) { return use(a, args) }', 'a'],
}

/** Output whose helpers are inlined or hide the base class. It must be doubted, and show no false name. */
const opaque = {
  'tsc es5': ['asyncDefault'],
  'tsc es5, minified': ['asyncDefault'],
  'swc es5': ['Failure'],
  'swc es2015, minified': ['spread', 'asyncGenerator'],
  'swc es5, minified': ['spread', 'asyncGenerator', 'Failure'],
}

const source = [...Object.values(cases).map(([text]) => text), `export { ${Object.keys(cases)} }`].join(';\n')

describe.each(Object.entries(compilers))('%s', (compiler, compile) => {
  const compiled = load(compile(source), { EventEmitter, use: () => {}, mark: () => {} })

  test.each(Object.entries(cases))('%s', (key, [, text, doubted = false]) => {
    const target = compiled[key]
    expect(isClass(target)).toBe(/^[A-Z]/.test(key))

    const { names, doubt } = readDependencies(target)
    const isOpaque = opaque[compiler]?.includes(key) ?? false
    expect(doubt !== undefined, String(target)).toBe(doubted || isOpaque)

    // What is read from the result of a minified copy helper is listed, but never required.
    const loose = doubted && compiler.includes('minified')
    const tidy = (list) => list.map((name) => (loose ? name.replace('?', '') : name)).sort()
    const shown = tidy(names.map(({ name, optional }) => (optional ? `${name}?` : name)))
    const expected = tidy(text.split(' ').filter(Boolean))
    if (isOpaque) expect(expected).toEqual(expect.arrayContaining(shown))
    else expect(shown, String(target)).toEqual(expected)
  })

  test('a method in a field is never said to be absent', () => {
    expect(lacksMethod(compiled.WithField, 'show')).toBe(false)
  })
})
