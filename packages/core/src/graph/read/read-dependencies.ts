import { type Callable, hasClassSyntax, sourceOf } from '../../registration/is-class.js'
import { baseNamed, baseOf, isBuiltIn, isNodeClass } from './bases.js'
import { readSource } from './read-source.js'
import type { Reading, SourceReading, View } from './reading.js'

const NOTHING: Reading = { names: [], doubt: undefined }
const ESCAPES: Reading = { names: [], doubt: 'escapes' }

const byFunction = new WeakMap<Callable, Reading[]>()
const bySource = new WeakMap<SourceReading, Reading>()

/** The names that a class or function reads from one of its parameters. Runs none of its code. */
export function readDependencies(target: Callable, parameter = 0): Reading {
  const known = byFunction.get(target)?.[parameter]
  if (known) return known
  if (isNodeClass(target)) return NOTHING

  const source = sourceOf(target)
  const isClass = hasClassSyntax(target, source)
  const own = readSource(source, isClass, parameter)
  // A fresh closure ends here. Remembering each one would cost more than finding its text.
  const shared = bySource.get(own)
  if (shared) return shared

  const reading = withBases(target, own, isClass)
  if (own.uses.every((use) => 'name' in use)) bySource.set(own, reading)
  const readings = byFunction.get(target) ?? []
  readings[parameter] = reading
  byFunction.set(target, readings)
  return reading
}

function withBases(target: Callable, own: SourceReading, isClass: boolean): Reading {
  const optionals = new Map<string, boolean>()
  let { doubt } = own

  const add = (name: string, optional: boolean, { hidden, defaulted }: View) => {
    if (hidden.includes(name)) return
    const hasDefault = optional || defaulted === 'all' || defaulted.includes(name)
    optionals.set(name, hasDefault && optionals.get(name) !== false)
  }

  for (const use of own.uses) {
    if ('name' in use) {
      add(use.name, use.optional, use.view)
      continue
    }
    const base = use.baseName === undefined ? baseOf(target) : baseNamed(target, use.baseName)
    // A class without a base drops its arguments; a function that seemed to call one called something else.
    let inherited = isClass && use.baseName === undefined ? NOTHING : ESCAPES
    if (base && base !== target)
      inherited = isBuiltIn(base) ? NOTHING : readDependencies(base, use.baseParameter)
    for (const { name, optional } of inherited.names) add(name, optional, use.view)
    doubt ??= inherited.doubt
  }
  return { names: Array.from(optionals, ([name, optional]) => ({ name, optional })), doubt }
}
