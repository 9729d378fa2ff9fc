import { minify_sync as terser } from 'terser'
import { describe, expect, test } from 'vitest'
import { parametersOf, readDependencies } from '../../packages/core/src/reader/index.js'
import { compilers, load } from './compilers.js'

/** Name: [source, the names that it reads]. */
const classes = {
  Base: [
    'class Base { constructor(protected readonly deps: Deps) {} log() { use(this.deps.logger) } old() { use(this.deps.old) } }',
    'logger old',
  ],
  Methods: [
    `class Methods { constructor(private deps: Deps) {}
      one() { const { a, b: renamed } = this.deps; use(a, renamed) }
      async two() { await use(this.deps.c); return [1].map(() => this.deps.d.find()) }
      get three() { const { deps } = this; return deps.e } }`,
    'a b c d e',
  ],
  Declared: [
    'class Declared { private services: Deps; handle = () => this.services.a; constructor(d: Deps) { this.services = d } }',
    'a',
  ],
  Private: [
    'class Private { #deps: Deps; constructor(deps: Deps) { this.#deps = deps } one() { use(this.#deps.a) } async two() { const { b } = this.#deps; await use(b) } }',
    'a b',
  ],
  Child: ['class Child extends Base { old() { use(this.deps.a) } }', 'a logger'],
  Extends: ['class Extends extends Base { old() { super.old(); use(this.deps.a) } }', 'a logger old'],
  Restates: [
    'class Restates extends Base { constructor(protected deps: Deps) { super(deps) } run() { use(this.deps.a) } }',
    'a logger old',
  ],
  Second: [
    'class Second extends Base { own: Deps; constructor(deps: Deps) { super(deps); this.own = deps } run() { use(this.own.a) } }',
    'a logger old',
  ],
  Initialised: [
    'class Initialised extends Base { a = this.deps.a; later = () => this.deps.b }',
    'a b logger old',
  ],
  Delegates: [
    'class Delegates { constructor(deps: Deps) { this.init(deps) } init({ a, b }: Deps) { use(a, b) } }',
    'a b',
  ],
  Decorated: ['class Decorated { constructor(private deps: Deps) {} @mark run() { use(this.deps.a) } }', 'a'],
}

/** A compiler may move these reads out of the class. They must be found, or doubted. */
const movable = {
  PrivateInit:
    'class PrivateInit { constructor(deps: Deps) { use(deps.a); this.#init(deps) } #init({ b }: Deps) { use(b) } }',
  PrivateMethod:
    'class PrivateMethod { constructor(private deps: Deps) {} #m() { use(this.deps.b) } run() { use(this.deps.a); this.#m(); this.#m() } }',
  PrivateGetter:
    'class PrivateGetter { constructor(private deps: Deps) {} get #b() { return this.deps.b } run() { use(this.deps.a, this.#b) } }',
}

const others = {
  Separate: 'class Separate { constructor(private repo: Repo, private log: Log) {} }',
  Assigns:
    'class Assigns { repo!: Repo; count = 0; constructor(deps: Deps) { Object.assign(this, deps) } run() { use(this.repo.all(), this.count) } }',
  fallback: 'function fallback(env = process.env) { return use(env.URL ?? 1) }',
  patternFallback: 'const patternFallback = ({ URL = 1 } = process.env) => use(URL)',
  Fallback: 'class Fallback { constructor(private env = process.env) {} url() { return this.env.URL } }',
  empty: 'function empty({ a = 1 }: Deps = {}) { return use(a) }',
  nullDefault: 'const nullDefault = ({ metrics = null }) => use(metrics)',
}

const texts = {
  ...Object.fromEntries(Object.entries(classes).map(([k, [text]]) => [k, text])),
  ...movable,
  ...others,
}
const source = [...Object.values(texts), `export { ${Object.keys(texts)} }`].join(';\n')
const viaTerser = (name) => (text) => terser(compilers[name](text), { toplevel: true }).code
const all = {
  ...compilers,
  'tsc es2022, terser': viaTerser('tsc es2022'),
  'tsc es2017, terser': viaTerser('tsc es2017'),
}

describe.each(Object.entries(all))('%s', (_, compile) => {
  const compiled = load(compile(source), { use: () => {}, mark: () => {} })
  const read = (key) => {
    const { names, doubt } = readDependencies(compiled[key])
    return {
      names: names
        .map(({ name }) => name)
        .sort()
        .join(' '),
      doubt,
    }
  }

  test.each(Object.entries(classes))('%s is verified', (key, [, names]) => {
    expect(read(key), String(compiled[key])).toEqual({ names, doubt: undefined })
  })

  test.each(Object.keys(movable))('%s is never verified with a name left out', (key) => {
    const { names, doubt } = read(key)
    expect(names, String(compiled[key])).toMatch(doubt ? /^a( b)?$/ : /^a b$/)
  })

  test('the members that a copy must hold are found', () => {
    expect(read('Assigns').names).toBe('repo')
  })

  test('separate parameters keep their names', () => {
    expect(parametersOf(compiled.Separate).map(({ name }) => name)).toEqual(['repo', 'log'])
  })

  test('a default for the first parameter is seen', () => {
    const keys = ['fallback', 'patternFallback', 'Fallback', 'empty', 'Base']
    expect(keys.filter((key) => readDependencies(compiled[key]).hasFallback)).toEqual(keys.slice(0, 3))
  })

  test('a default of null survives', () => {
    expect(readDependencies(compiled.nullDefault).names).toMatchObject([{ name: 'metrics', optional: true }])
  })
})
