import { setImmediate as turn } from 'node:timers/promises'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { compose, factory, lazy, scoped, singleton, transient } from '../index.js'

const rarely = fc.integer({ min: 0, max: 11 }).map((n) => n === 0)
const service = fc.record({
  lifetime: fc.constantFrom('singleton', 'scoped', 'scoped', 'transient'),
  wrapper: fc.constantFrom('none', 'none', 'none', 'lazy', 'factory'),
  uses: fc.array(fc.nat(20), { maxLength: 3 }),
  async: fc.boolean(),
  asyncDispose: fc.boolean(),
  commits: fc.boolean(),
  buildFails: rarely,
  initFails: rarely,
  commitFails: rarely,
  disposeFails: rarely,
})
const step = fc.record({
  scope: fc.nat(1),
  action: fc.constantFrom(
    'resolve',
    'resolve',
    'resolve',
    'force',
    'force',
    'commit',
    'fail',
    'dispose',
    'wait',
  ),
  index: fc.nat(20),
})

/** A random acyclic root whose instances record everything that happens to them. */
function randomRoot(specs, scheduler) {
  const instances = []
  const deferred = []
  const faults = []
  const later = () => scheduler.schedule(Promise.resolve())
  const lifetimes = { singleton, scoped, transient }
  const entries = specs.map((spec, index) => {
    const earlier = index === 0 ? [] : spec.uses.map((n) => n % index)
    const isShared = (i) => specs[i].lifetime === 'singleton' && specs[i].wrapper !== 'factory'
    const needs = [...new Set(earlier.filter((i) => !isShared(index) || isShared(i)))].map((i) => `s${i}`)
    const create = (dependencies) => {
      if (spec.buildFails) throw new Error('build')
      const instance = { name: `s${index}`, uses: [], commits: 0, outcomes: [], self: () => instance }
      for (const name of needs) {
        const { wrapper } = specs[name.slice(1)]
        const given = dependencies[name]
        if (wrapper === 'none') instance.uses.push(given)
        else deferred.push(async () => instance.uses.push(wrapper === 'lazy' ? given.self() : await given()))
      }
      if (instance.uses.some((used) => used.outcomes.length > 0))
        faults.push(`s${index} was built on a disposed one`)
      instances.push(instance)
      return instance
    }
    const target = spec.async ? async (dependencies) => later().then(() => create(dependencies)) : create
    const options = {
      needs,
      init: spec.initFails ? () => expect.fail('init') : undefined,
      dispose(instance, outcome) {
        instance.outcomes.push(outcome)
        for (const used of instance.uses)
          if (used.outcomes.length > 0) faults.push(`${used.name} before s${index}`)
        if (spec.disposeFails) throw new Error('dispose')
        return spec.asyncDispose ? later() : undefined
      },
    }
    if (spec.wrapper === 'factory') return [`s${index}`, factory(target, options)]
    if (spec.commits && spec.lifetime === 'scoped') {
      options.commit = async (instance) => {
        await later()
        if (instance.outcomes.length > 0) faults.push(`s${index} committed after its disposal`)
        if (instance.uses.some((used) => used.commits > 0))
          faults.push(`s${index} committed after a dependency`)
        if (spec.commitFails) throw new Error('commit')
        instance.commits++
      }
    }
    const registration = lifetimes[spec.lifetime](target, options)
    return [`s${index}`, spec.wrapper === 'lazy' ? lazy(registration) : registration]
  })
  return { root: compose(Object.fromEntries(entries)), instances, deferred, faults }
}

test('whatever the graph, the failures and the order of events, all is released once and in order', async () => {
  // Disposers that fail after their scope's release have no caller to tell.
  vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
  const totals = { instances: 0, commits: 0, deferred: 0 }
  const scenario = async (specs, steps, scheduler) => {
    const { root, instances, deferred, faults } = randomRoot(specs, scheduler)
    expect(root.verify().errors).toEqual([])
    // The second has a registration of its own, so it looks every edge up by name.
    const scopes = [root.createScope(), root.createScope().register({ unused: scoped(() => {}) })]
    const pending = []
    const attempt = (work) => pending.push((async () => work())().catch(() => {}))
    for (const { scope, action, index } of steps) {
      if (action === 'resolve') attempt(() => scopes[scope].resolveAsync(`s${index % specs.length}`))
      else if (action === 'force')
        attempt(() => deferred[index % deferred.length]().then(() => totals.deferred++))
      else if (action !== 'wait') attempt(() => scopes[scope][action]())
      if (scheduler.count() > 0 && index % 3 !== 0) await scheduler.waitNext(1)
      await turn()
    }
    for (const scope of scopes) attempt(() => scope.dispose())
    await scheduler.waitFor(Promise.all(pending))
    attempt(() => root.close())
    await scheduler.waitFor(Promise.all(pending))

    expect(faults).toEqual([])
    expect(root.stats().openScopes).toBe(0)
    for (const { name, outcomes, commits } of instances) {
      const { commits: hasHook, lifetime, wrapper } = specs[name.slice(1)]
      const mustCommit =
        hasHook && lifetime === 'scoped' && wrapper !== 'factory' && outcomes[0] === 'success'
      expect(outcomes, name).toHaveLength(1)
      expect(mustCommit ? [1] : [0, 1], name).toContain(commits)
      totals.commits += commits
    }
    totals.instances += instances.length
  }
  const graphs = fc.array(service, { minLength: 2, maxLength: 8 })
  const events = fc.array(step, { minLength: 4, maxLength: 24, size: 'max' })
  const numRuns = Number(process.env.PROPERTY_RUNS ?? 500)
  await fc.assert(fc.asyncProperty(graphs, events, fc.scheduler(), scenario), { seed: 20261220, numRuns })
  // The scenarios did reach the cases that they are for.
  expect(Math.min(totals.instances / 20, totals.commits, totals.deferred)).toBeGreaterThan(10)
})
