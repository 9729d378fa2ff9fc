import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readDependencies } from '../../packages/core/src/reader/index.js'
import { compilers, load } from './compilers.js'

// Every statement runs and is passed to `use`, so that no compiler may drop a read.
const name = fc.constantFrom('a', 'b', 'db', '$x', '_y', 'deps', 'd', 'größe', 'constructor', 'length')

const reads = [
  (d, n) => `use(${d}.${n})`,
  (d, n) => `use(${d}['${n}'])`,
  (d, n) => `use(${d}?.${n})`,
  (d, n) => `use(${d}.${n} ?? 1)`,
  (d, n) => `{ const { ${n}: value } = ${d}; use(value) }`,
  (d, n) => `{ const { '${n}': value = '}' } = ${d}; use(value) }`,
  (d, n) => `{ const { ${n}: { inner } } = ${d}; use(inner) }`,
  (d, n) => `{ let value; ({ ${n}: value } = ${d}); use(value) }`,
  (d, n) => `{ const alias = ${d}; use(alias.${n}) }`,
  (d, n) => `call(() => use(${d}.${n}))`,
  (d, n) => `if (${d}) use((yes() ? ${d} : other).${n})`,
]
const decoys = [
  (d, n) => `use("${d}.${n}", /${d}.${n}/) /* ${d}.${n} */`,
  (d, n) => `call((${d}) => use(${d}.${n}))`,
  (d, n) => `{ const ${d} = other; use(${d}.${n}) }`,
  (d, n) => `try { throw other } catch (${d}) { use(${d}.${n}) }`,
  (d, n) => `use(other.${d}.${n}, { ${d}: 1 })`,
]
const hiddenReads = [
  (d, n) => `pick(${d}, '${n}')`,
  (d, n) => `use(${d}[same('${n}')])`,
  (d, n) => `use(same({ held: ${d} }).held.${n})`,
  (d, n) => `for (const item of [${d}]) use(item.${n})`,
  (d, n) => `try { throw ${d} } catch (thrown) { use(thrown.${n}) }`,
  (d, n) => `{ let late = other; for (let i = 0; i < 2; i++) { use(late.${n}); late = ${d} } }`,
]

const statement = (forms) => fc.tuple(fc.constantFrom(...forms), name)
const body = fc.array(
  fc.oneof(
    { weight: 6, arbitrary: statement(reads) },
    { weight: 3, arbitrary: statement(decoys) },
    statement(hiddenReads),
  ),
  { maxLength: 5 },
)

/** A parameter list and a body. */
const signature = fc.oneof(
  fc
    .tuple(fc.constantFrom('deps', 'd'), fc.constantFrom('', ' = {}'), body)
    .map(([d, fallback, statements]) => ({
      head: d + fallback,
      code: statements.map(([form, n]) => form(d, n)).join(';\n'),
      parameter: d,
      hides: statements.some(([form]) => hiddenReads.includes(form)),
    })),
  fc.array(fc.tuple(name, fc.constantFrom('', '', ' = 1')), { minLength: 1, maxLength: 4 }).map((keys) => ({
    head: `{ ${keys.map(([n, fallback], i) => `${n}: v${i}${fallback}`)} }`,
    code: `use(${keys.map((_, i) => `v${i}`)})`,
    parameter: 'other',
    hides: false,
  })),
)

const hosts = [
  (s) => `(${s.head}) => { ${s.code} }`,
  (s) => `function (${s.head}) { ${s.code} }`,
  (s) => `async function (${s.head.replace(' = {}', '')}) { await 0; ${s.code} }`,
  (s) => `({ method(${s.head}) { ${s.code} } }).method`,
  (s) => `class { field = 1; constructor(${s.head}) { ${s.code} } method(d) { return d.never } }`,
  (s, base) =>
    `class extends (${hosts[4](base)}) { constructor(${s.head}) { super(${s.parameter}); ${s.code} } }`,
  (s) => `class extends (${hosts[4](s)}) { more = 2 }`,
]

const program = fc.tuple(fc.constantFrom(...hosts), signature, signature).map(([host, own, base]) => {
  const source = host(own, base)
  return { source, hides: own.hides || (host === hosts[5] && base.hides) }
})

const other = new Proxy({}, { get: () => other })
const globals = {
  other,
  use: () => {},
  yes: () => true,
  same: (value) => value,
  call: (fn) => fn(other),
  pick: (object, key) => object[key],
}

async function namesReadBy(target, isClass) {
  const seen = new Set()
  const spy = new Proxy({}, { get: (_, key) => seen.add(key) })
  await (isClass ? new target(spy) : target(spy))
  return [...seen].sort()
}

test.each(
  Object.entries({ 'as written': (source) => source.replace('export const ', 'exports.'), ...compilers }),
)('a reading without a doubt is exactly what running the code reads: %s', async (compiler, compile) => {
  const seed = Object.keys(compilers).indexOf(compiler) + 100
  const programs = fc.sample(program, { seed, numRuns: compiler === 'as written' ? 1500 : 60 })
  const { targets } = load(
    compile(`export const targets = [${programs.map(({ source }) => source).join(',\n')}]`),
    globals,
  )

  for (const [index, { source, hides }] of programs.entries()) {
    const { names, doubt } = readDependencies(targets[index])
    const listed = names.map(({ name }) => name).sort()
    const read = await namesReadBy(targets[index], source.startsWith('class'))
    const context = `${source}\n${targets[index]}`
    if (!hides) expect(doubt, context).toBeUndefined()
    if (doubt) expect(read, context).toEqual(expect.arrayContaining(listed))
    else expect(listed, context).toEqual(read)
  }
})
