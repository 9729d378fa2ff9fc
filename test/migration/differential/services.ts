import { createContainer } from 'awilix'

/** Before version 14, awilix forgets the whole resolution path when a factory catches an error. */
const survivesCatching = (() => {
  const probe = createContainer().register('probe', {
    resolve(container) {
      try {
        container.resolve('absent')
      } catch {}
      return container.resolve('absent')
    },
  })
  try {
    return probe.resolve('probe')
  } catch (error) {
    return error.message.includes('probe -> absent')
  }
})()

/** Makes plain resolvers whose instances are numbered in the order of building. */
export class Services {
  /** The scope that the current step works in; undefined for the container. */
  place
  /** The cradles that instances have stored, each with the scope that it belongs to. */
  readers = []
  disposed = []
  #api
  #container
  #log
  #serial = 0
  #holder

  constructor(api, container, log) {
    this.#api = api
    this.#container = container
    this.#log = log
  }

  resolver(name, spec) {
    const { aliasTo, asClass, asFunction, asValue } = this.#api
    if (spec.kind === 'value') return asValue({ id: `${name}#${++this.#serial}` })
    if (spec.kind === 'alias') return aliasTo(spec.target)
    const { lifetime, injectionMode, isLeakSafe, injects } = spec
    const target = this.#target(name, spec)
    const resolver = (spec.kind === 'class' ? asClass : asFunction)(target, {
      lifetime,
      injectionMode,
      isLeakSafe,
      injector: injects && (() => ({ [injects]: { id: `injected ${injects}` } })),
      // Transients are left out, since awilix never disposes them.
      dispose: lifetime === 'TRANSIENT' ? undefined : ({ id }) => this.disposed.push(id),
    })
    const { resolve } = resolver
    const watched = (container) => this.#during(lifetime, () => resolve.call(resolver, container))
    // With its properties, where `scopewire/awilix` remembers the target.
    resolver.resolve = Object.assign(watched, resolve)
    return resolver
  }

  /** Follows who will hold what is being built: a transient belongs to its consumer. */
  #during(lifetime, work) {
    const before = this.#holder
    if (lifetime !== 'TRANSIENT') this.#holder = lifetime
    const { place } = this
    if (lifetime === 'SINGLETON' && this.#container.options.strict) this.place = undefined
    try {
      return work()
    } finally {
      this.#holder = before
      this.place = place
    }
  }

  #target(name, { needs, throws, injectionMode, injects }) {
    const isClassic = (injectionMode ?? this.#container.options.injectionMode) === 'CLASSIC'
    let calls = 0
    const make = (got, cradle) => {
      if (throws === 'always' || (throws === 'once' && calls++ === 0)) throw new RangeError(`${name} failed`)
      const id = `${name}#${++this.#serial}`
      this.#log.push({ made: id, from: got.map((dependency) => dependency?.id) })
      const place = this.#holder === 'SINGLETON' ? undefined : this.place
      if (!isClassic) this.readers.push({ cradle, injects, place })
      return { id }
    }
    // Written out, so that `scopewire/awilix` finds the names in the source, as it does in an app's.
    const reads = needs.map(({ name, optional }) =>
      optional ? `attempt(() => cradle.${name})` : `cradle.${name}`,
    )
    const source = `return function target(cradle) { return make([${reads}], cradle) }`
    const target = isClassic
      ? function target(...args) {
          return make(args, undefined)
        }
      : new Function('make', 'attempt', source)(make, attempt)
    // CLASSIC mode reads the names from this text.
    const parameters = needs.map((need) => (need.optional ? `${need.name} = 0` : need.name))
    target.toString = () => `function target(${parameters.join(', ')}) {}`
    return target
  }
}

function attempt(read) {
  try {
    return read()
  } catch (error) {
    if (survivesCatching) return { id: error.message }
    throw error
  }
}
