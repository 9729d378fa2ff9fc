import { EventEmitter } from 'node:events'
import type { RootLife } from '../root/life.js'
import { announce, attach, open } from '../scope/open.js'
import { release } from '../scope/release.js'
import type { Inputs, Scope, ScopeHost } from '../scope/scope.js'
import type { Injection } from './injection.js'

/** The part of a host's state that is needed here. */
interface AnyHost {
  readonly source: object
  readonly rootLife: RootLife
  readonly options: { inputs?: Inputs }
}

/**
 * The scopes of a request that passes through several roots, as it does in an Express sub-app with a root of its own.
 * The first scope commits and releases the others with itself.
 */
export class JoinedScopes {
  readonly #first: Scope
  /** The last to be entered comes first. */
  #entries: { host: AnyHost; scope: Scope }[]

  constructor(host: AnyHost, scope: Scope) {
    this.#first = scope
    this.#entries = [{ host, scope }]
  }

  /** Gives the request's scope for that host's root. `opened` hears of it if it is new. */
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

  /** Runs `work` where the providers of every one of the roots see this request. */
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
export function bindToRequest(scope: Scope, host: ScopeHost, req: EventEmitter, res: EventEmitter): void {
  const { root } = scope
  scope.host = host
  announce(scope)
  if (!root.graph.usesCurrentScope) return
  // Node emits their events from the socket's async context, which a keep-alive connection shares between requests.
  // A provider in such a listener must still see this request. See test/conformance/provider.test.ts.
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
