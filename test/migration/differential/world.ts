import { NAMES } from './scenarios.js'
import { Services } from './services.js'

/** One container and its scopes, with a log of all that an application could observe. */
export class World {
  log = []
  container
  scopes = []
  #side
  #services

  /** `api` is awilix or `scopewire/awilix`. The side says how to open and dispose scopes: awilix's way, or ours. */
  constructor({ strict, injectionMode, graph }, api, createSide) {
    this.container = api.createContainer({ strict, injectionMode })
    this.#services = new Services(api, this.container, this.log)
    for (const [index, spec] of graph.entries()) {
      this.container.register(NAMES[index], this.#services.resolver(NAMES[index], spec))
    }
    this.#side = createSide(this.container)
    this.#open(undefined)
  }

  async take(step) {
    if (this.scopes.length === 0) this.#open(undefined)
    const place = this.scopes[step.at % this.scopes.length]
    if (step.action === 'dispose') return this.#dispose(place)
    this.#services.place = place
    try {
      this.log.push({ gave: this.#act(step, place)?.id })
    } catch (error) {
      this.log.push({ threw: error.constructor, message: error.message })
    }
  }

  async close() {
    while (this.scopes.length > 0) await this.#dispose(this.scopes[0])
    await this.#side.close()
    this.#logDisposed()
  }

  #act({ action, at, name, entry, allowUnregistered }, place) {
    const { scope } = place
    const resolver = entry && this.#services.resolver(entry.name, entry.spec)
    switch (action) {
      case 'resolve':
        return scope.resolve(name, { allowUnregistered })
      case 'readCradle':
        return scope.cradle[name]
      case 'readLate':
        return this.#readLate(at, name)
      case 'resolveOnContainer':
        this.#services.place = undefined
        return this.container.resolve(name)
      case 'register':
        return void scope.register(entry.name, resolver)
      case 'registerOnContainer':
        return void this.container.register(entry.name, resolver)
      case 'build':
        return scope.build(this.#services.resolver(entry.name, { ...entry.spec, lifetime: 'TRANSIENT' }))
      case 'list':
        return { id: [Object.keys(scope.registrations), [...scope.cradle], scope.hasRegistration('ghost')] }
      default:
        return this.#open(action === 'nest' ? place : undefined)
    }
  }

  #readLate(at, name) {
    const usable = this.#services.readers.filter(
      ({ place }) => place === undefined || this.scopes.includes(place),
    )
    const reader = usable[at % usable.length]
    this.#services.place = reader?.place
    // A deliberate difference: what a singleton holds reads from the container, not from its first scope.
    const isRerouted = this.#side.isAwilix && reader?.place === undefined && name !== reader?.injects
    return isRerouted && reader ? this.container.cradle[name] : reader?.cradle[name]
  }

  #open(parent) {
    this.scopes.push({ parent, scope: parent ? parent.scope.createScope() : this.#side.open() })
  }

  /** Nested scopes first, since awilix leaves them to the caller. */
  async #dispose(place) {
    for (const nested of this.scopes.filter(({ parent }) => parent === place)) await this.#dispose(nested)
    this.scopes.splice(this.scopes.indexOf(place), 1)
    await place.scope.dispose()
    this.#logDisposed()
  }

  /** Sorted, since awilix runs disposers all at once. */
  #logDisposed() {
    this.log.push({ disposed: this.#services.disposed.splice(0).sort() })
  }
}
