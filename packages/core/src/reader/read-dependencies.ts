import {
  type Callable,
  hasClassSyntax,
  isClass,
  mockImplementation,
  sourceOf,
} from '../registration/is-class.js'
import { baseNamed, baseOf, isBuiltIn, isNodeClass, methodOf, privateMethodOf } from './bases.js'
import { readSource } from './read-source.js'
import {
  type Handling,
  type Moment,
  ORIGINAL,
  type Read,
  type Reading,
  type SourceReading,
  type View,
  within,
} from './reading.js'
import { readStored, type Store } from './stored.js'

const NOTHING: Reading = { names: [], doubt: undefined }

const byFunction = new WeakMap<Callable, Reading[]>()
const bySource = new WeakMap<SourceReading, Reading>()

/** The names that a class or function reads from one of its parameters. Runs none of its code. */
export function readDependencies(target: Callable, parameter = 0): Reading {
  const known = byFunction.get(target)?.[parameter]
  if (known) return known
  if (isNodeClass(target)) return NOTHING
  const mocked = mockImplementation(target)
  // A test may give the mock another implementation, which reads other names.
  if (mocked) return { ...readDependencies(mocked, parameter), doubt: 'unreadable' }

  const own = readOwn(target, parameter)
  // A fresh closure ends here. Remembering each one would cost more than finding its text.
  const shared = bySource.get(own)
  if (shared) return shared

  const findings = new Findings(target)
  findings.addCall(target, own, ORIGINAL)
  const reading = findings.finish()
  if (own.uses.every((use) => 'name' in use)) bySource.set(own, reading)
  const readings = byFunction.get(target) ?? []
  readings[parameter] = reading
  byFunction.set(target, readings)
  return reading
}

function readOwn(target: Callable, parameter: number): SourceReading {
  const source = sourceOf(target)
  return readSource(source, hasClassSyntax(target, source), parameter)
}

const earliest = (a: Moment, b: Moment) => (a === 'always' || b === 'stored' ? a : b)

/** Gathers one reading from a constructor, those of its bases, and the methods that read what they stored. */
class Findings {
  readonly #names = new Map<string, Read>()
  readonly #stores = new Map<string, [Store, ...Store[]]>()
  #doubt: Reading['doubt']
  #losesCopy = false
  #hasFallback = false

  readonly #target: Callable
  /** The texts of the methods that the object is passed to, each with the position of its parameter. */
  readonly #methods = new Set<string>()

  constructor(target: Callable) {
    this.#target = target
  }

  /** @param isMethod what a method reads is resolved at the read, as from a stored object */
  addCall(target: Callable, own: SourceReading, outer: View, isMethod = false): void {
    this.#note(own, outer)
    for (const use of own.uses) {
      const view = within(outer, use.view)
      if ('name' in use) this.#add(isMethod ? { ...use, moment: 'stored' } : use, view)
      else if ('method' in use) this.#addMethod(target, use.method, use.parameter, view)
      else if ('field' in use) {
        const earlier = this.#stores.get(use.field) ?? []
        this.#stores.set(use.field, [{ field: use.field, view, owner: target }, ...earlier])
      } else if (isMethod || 'getter' in use) this.#doubt ??= 'escapes'
      else {
        const base = use.baseName === undefined ? baseOf(target) : baseNamed(target, use.baseName)
        if (base && base !== target) {
          if (!isBuiltIn(base)) this.addCall(base, readOwn(base, use.baseParameter), view)
          continue
        }
        // A class without a base drops its arguments; a function that seemed to call one called something else.
        if (use.baseName !== undefined || !hasClassSyntax(target, sourceOf(target))) this.#doubt ??= 'escapes'
      }
    }
  }

  /** `this.init(deps)`, where `init` may be a subclass's, or `this.#init(deps)`, which is the caller's own. */
  #addMethod(caller: Callable, name: string, parameter: number, view: View): void {
    const method = name.startsWith('#') ? privateMethodOf(caller, name) : methodOf(this.#target, name)
    const key = `${parameter} ${method?.text}`
    if (this.#methods.has(key)) return
    this.#methods.add(key)
    if (method && isClass(this.#target) && view === ORIGINAL) {
      this.addCall(method.owner, readSource(method.text, false, parameter), view, true)
    } else this.#doubt ??= 'escapes'
  }

  finish(): Reading {
    const target = this.#target
    const keeps = this.#stores.size > 0 && isClass(target)
    if (!keeps && this.#stores.size > 0) this.#doubt ??= 'escapes'
    for (const stores of keeps ? this.#stores.values() : []) {
      // Each class has private fields of its own, even under one name.
      const groups = stores[0].field.startsWith('#') ? stores.map((store) => [store] as const) : [stores]
      for (const group of groups) {
        const stored = readStored(target, group)
        for (const read of stored.reads) this.#add(read, read.view)
        this.#note(stored, ORIGINAL)
      }
    }
    return {
      names: [...this.#names.values()],
      doubt: this.#doubt,
      losesCopy: this.#losesCopy,
      hasFallback: this.#hasFallback,
      keeps: keeps || this.#methods.size > 0,
      keepsCopy:
        this.#doubt === 'rest' && [...this.#stores.values()].flat().some(({ view }) => view !== ORIGINAL),
    }
  }

  #note({ doubt, losesCopy, hasFallback }: Handling, view: View): void {
    this.#doubt ??= doubt
    this.#losesCopy ||= losesCopy === true || (view !== ORIGINAL && doubt !== undefined && doubt !== 'rest')
    this.#hasFallback ||= hasFallback === true
  }

  #add({ name, optional, moment, isProbed = false }: Read, { hidden, defaulted }: View): void {
    if (hidden.includes(name)) return
    const hasDefault = optional || defaulted === 'all' || defaulted.includes(name)
    const earlier = this.#names.get(name)
    this.#names.set(name, {
      name,
      optional: hasDefault && earlier?.optional !== false,
      moment: earlier ? earliest(earlier.moment, moment) : moment,
      isProbed: isProbed && earlier?.isProbed !== false,
    })
  }
}
