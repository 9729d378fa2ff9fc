import { setImmediate as turn } from 'node:timers/promises'
import { isProxy } from 'node:util/types'
import { asValue } from 'awilix'
import fc from 'fast-check'
import { beforeEach, expect, test } from 'vitest'
import { Host } from '../host/index.js'
import { alias, compose, input, lazy, scoped, singleton, transient } from '../index.js'
import { generation } from './generate.js'

const { afterBuilds } = generation
beforeEach(() => {
  generation.afterBuilds = 0
  return () => {
    generation.afterBuilds = afterBuilds
  }
})

const service = fc.record({
  form: fc.oneof(
    { weight: 5, arbitrary: fc.constantFrom('class', 'function') },
    fc.constantFrom(
      'alias',
      'input',
      'absent input',
      'transient',
      'singleton',
      'lazy',
      'async',
      'stored',
      'keeper',
      'keeper',
    ),
  ),
  uses: fc.array(fc.nat(99), { maxLength: 3 }),
  twist: fc.oneof(
    { weight: 2, arbitrary: fc.constant('none') },
    fc.constantFrom('dispose', 'commit', 'symbol', 'promise', 'undefined', 'null', 'throws once', 'init'),
  ),
})

/** A root whose services log what happens to them. Each uses only those before it. */
function randomRoot(specs, log) {
  const inputs = {}
  let made = 0
  const entries = specs.map(({ form, uses, twist }, index) => {
    const name = `s${index}`
    const needs = index === 0 || form === 'singleton' ? [] : [...new Set(uses.map((n) => `s${n % index}`))]
    if (form === 'input') inputs[name] = twist === 'promise' ? Promise.resolve(name) : name
    if (form.endsWith('input')) return [name, input({ optional: twist === 'undefined' })]
    if (form === 'alias' && needs[0]) return [name, alias(needs[0])]
    let hasThrown = false
    const create = (...given) => {
      const ids = given.map((value, i) =>
        specs[needs[i].slice(1)].form === 'lazy' ? 'lazy' : (value?.id ?? value),
      )
      log.push(`build ${name}(${ids})`)
      if (twist === 'throws once' && !hasThrown) {
        hasThrown = true
        throw new Error(`${name} failed`)
      }
      const instance = { id: `${name}#${++made}` }
      if (twist === 'symbol') instance[Symbol.dispose] = () => log.push(`symbol ${instance.id}`)
      return instance
    }
    const result = (...given) => {
      const instance = create(...given)
      const others = { promise: Promise.resolve(instance), undefined, null: null }
      return twist in others ? others[twist] : instance
    }
    const hook = (instance, outcome) => void log.push(`${twist} ${instance.id} ${outcome}`)
    const hasHook =
      ['dispose', 'init'].includes(twist) || (twist === 'commit' && !/transient|singleton/.test(form))
    const options = { ...(hasHook && { [twist]: hook }), args: needs }
    const targets = {
      class: class {
        constructor(...given) {
          Object.assign(this, create(...given))
        }
      },
      async: async (...given) => result(...given),
    }
    if (form === 'stored')
      return [name, scoped((all) => create(...needs.map((need) => all[need])), { needs: needs.slice(1) })]
    if (form === 'keeper') {
      // Only source text shows which names a class reads from `this.deps`.
      const text = `class { constructor(deps) { this.deps = deps } read() { return [${needs.map((need) => `this.deps.${need}`)}] } }`
      const Keeper = new Function(`return ${text}`)()
      Object.defineProperty(Keeper.prototype, 'id', { get: () => name })
      return [name, scoped(Keeper, hasHook ? { [twist]: hook } : {})]
    }
    const registration = ({ transient, singleton }[form] ?? scoped)(targets[form] ?? result, options)
    return [name, form === 'lazy' ? lazy(registration) : registration]
  })
  return { root: compose(Object.fromEntries(entries)), inputs }
}

async function play(specs, asked, afterBuilds) {
  generation.afterBuilds = afterBuilds
  const log = []
  const { root, inputs } = randomRoot(specs, log)
  for (const _ of [1, 2, 3]) {
    const scope = root.createScope(inputs)
    for (const [n, waits] of asked) {
      const name = `s${specs.length - 1 - (n % specs.length)}`
      const isLazy = /lazy|alias/.test(specs[name.slice(1)].form)
      try {
        const value = waits ? await scope.resolveAsync(name) : scope.resolve(name)
        log.push(`got ${name} ${isLazy || (value?.id ?? value)}`)
        if (!isLazy && value?.deps)
          log.push(`read ${value.read().map((it) => (isProxy(it) ? 'lazy' : (it?.id ?? it)))}`)
      } catch (error) {
        // The path in a message goes back only as far as there are builds.
        log.push(`${error.code} ${error.message.replace(/\(.*\)/, '')}`)
      }
      await turn()
    }
    log.push([...scope.cache.keys()].sort())
    await scope.commit()
    await scope.dispose()
  }
  await root.close()
  return log
}

test('a scope does the same with direct functions as with builds alone', async () => {
  // More services than a scope has buckets.
  const graphs = fc.array(service, { minLength: 2, maxLength: 40, size: 'max' })
  const asks = fc.array(fc.tuple(fc.nat(12), fc.boolean()), { minLength: 1, maxLength: 5 })
  let built = 0
  const property = fc.asyncProperty(graphs, asks, async (specs, asked) => {
    const direct = await play(specs, asked, 0)
    expect(direct).toEqual(await play(specs, asked, Number.POSITIVE_INFINITY))
    // Code is generated while scopes hold what was built without it.
    expect(direct).toEqual(await play(specs, asked, 1))
    built += direct.filter((line) => /^build/.test(line)).length
  })
  await fc.assert(property, { seed: 20261220, numRuns: Number(process.env.PROPERTY_RUNS ?? 300) })
  expect(built).toBeGreaterThan(2000)
})

/** `top` needs `first` and then `second`. The target of `first` runs `meanwhile` with the scope. */
function interrupted(meanwhile) {
  const built = []
  const root = compose({
    first: scoped(() => ({ seen: meanwhile(scope) })),
    second: scoped(() => built.push('second') && 'original'),
    top: scoped(({ first, second }) => ({ first, second })),
  })
  const scope = root.createScope()
  return { scope, built }
}

test.each(['first', 'top'])('a target that asks its scope for %s meets a cycle', (name) => {
  const { scope } = interrupted((scope) => scope.resolve(name))
  expect(() => scope.resolve('top')).toThrow(expect.objectContaining({ code: 'SW_CYCLE' }))
})

test('a target that asks its scope for a later sibling gets the one instance', () => {
  const { scope, built } = interrupted((scope) => scope.resolve('second'))
  expect([scope.resolve('top'), built]).toEqual([
    { first: { seen: 'original' }, second: 'original' },
    ['second'],
  ])
})

test('a name that a target registers on its scope holds for the services after it', () => {
  const { scope, built } = interrupted((scope) => void scope.register({ second: asValue('own') }))
  expect([scope.resolve('top').second, built]).toEqual(['own', []])
})

test('nothing more is built once a target has released its scope', async () => {
  const { scope, built } = interrupted((scope) => void scope.dispose())
  await expect(scope.resolveAsync('top')).rejects.toMatchObject({ code: 'SW_RELEASED' })
  expect(built).toEqual([])
})

test.each([singleton, scoped])('a replaced registration holds in open scopes and in new ones', (register) => {
  const root = compose({ part: register(() => 'old'), whole: scoped(({ part }) => part) })
  const [first, second, open] = [root.createScope(), root.createScope(), root.createScope()]
  expect([first.resolve('whole'), second.resolve('whole')]).toEqual(['old', 'old'])
  new Host('test', root).container.register({ part: asValue('new') })
  expect([open.resolve('whole'), root.createScope().resolve('whole')]).toEqual(['new', 'new'])
})

test("a scope keeps its own registration's instance when another scope first uses that name", () => {
  const root = compose({ part: scoped(() => 'shared') })
  const own = root.createScope().register({ part: scoped(() => ({})) })
  const first = own.resolve('part')
  expect(root.createScope().resolve('part')).toBe('shared')
  expect(own.resolve('part')).toBe(first)
})

test.each([scoped, transient])('a chain of 3,500 services fits the call stack', (register) => {
  const link = (i) => (i === 0 ? register(() => 0) : register((below) => below + 1, { args: [`s${i - 1}`] }))
  const root = compose(Object.fromEntries(Array.from({ length: 3500 }, (_, i) => [`s${i}`, link(i)])))
  expect(root.createScope().resolve('s3499')).toBe(3499)
})

test('a missing input names the service that needs it, past an alias', () => {
  const root = compose({ user: input(), who: alias('user'), audit: scoped(({ who }) => who) })
  expect(() => root.createScope({}).resolve('audit')).toThrow("'user' is undefined, but 'audit' needs it")
})
