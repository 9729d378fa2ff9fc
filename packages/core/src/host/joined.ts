import { EventEmitter } from 'node:events'
import type { RootLife } from '../root/life.js'
import { announce, attach, open } from '../scope/open.js'
import { release } from '../scope/release.js'
import type { Inputs, Scope, ScopeHost } from '../scope/scope.js'
import type { Injection } from './injection.js'

interface AnyHost {
  readonly source: object
  readonly rootLife: RootLife
  readonly options: { inputs?: Inputs }
}

/** The scopes of a request that passes several roots. The first commits and releases the others with itself. */
export class JoinedScopes {
  readonly #first: Scope
  /** The last to be entered comes first. */
  #entries: { host: AnyHost; scope: Scope }[]

  constructor(host: AnyHost, scope: Scope) {
    this.#first = scope
    this.#entries = [{ host, scope }]
  }

  enter(host: AnyHost, opened: (scope: Scope) => void): Scope {
    const known = this.#entries.find((entry) => entry.host.source === host.source)
    const scope = known?.scope ?? open(host.rootLife.scope, host.options.inputs)
    this.#entries = [{ host, scope }, ...this.#entries.filter((entry) => entry !== known)]
    if (known) return scope
    attach(scope, this.#first)
    opened(scope)
    if (this.#first.phase !== 'open') release(scope)
    return scope
  }

  within<T>(work: () => T): T {
    return this.#entries.reduce(
      (inner, { scope }) =>
        () =>
          scope.root.within(scope, inner),
      work,
    )()
  }

  /** The scope of the handler's own root or an override of it, else the last to be entered. */
  scopeFor({ family }: Injection): Scope {
    const entry = this.#entries.find(({ host }) => host.rootLife.family === family) ?? this.#entries[0]
    return entry?.scope ?? this.#first
  }
}

/** Makes `scope` a scope of a request. */
export function adopt(scope: Scope, host: ScopeHost, req: EventEmitter, res: EventEmitter): void {
  const { root } = scope
  scope.host = host
  announce(scope)
  if (!root.graph.usesCurrentScope) return
  // Their events come from the socket, which belongs to no one request.
  if (req.emit) req.emit = emitWithin.bind(req, scope, req.emit)
  if (res.emit) res.emit = emitWithin.bind(res, scope, res.emit)
}

type Emit = EventEmitter['emit']

function emitWithin(this: EventEmitter, scope: Scope, emit: Emit, ...args: Parameters<Emit>): boolean {
  // Most of a request's events have no listener, and entering a context costs more than emitting one.
  const isUnheard =
    emit === EventEmitter.prototype.emit && args[0] !== 'error' && this.listenerCount(args[0]) === 0
  return isUnheard ? false : scope.root.within(scope, Function.prototype.apply.bind(emit, this, args))
}
