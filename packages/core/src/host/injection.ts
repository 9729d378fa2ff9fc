import { type Fault, invalid, WiringError } from '../errors.js'
import type { Graph } from '../graph/graph.js'
import type { Node } from '../graph/node.js'
import type { Target } from '../registration/recipe.js'
import type { RootLife } from '../root/life.js'
import { type Host, rootLifeFor, STATE } from './host.js'
import {
  type Call,
  functionHandler,
  methodHandler,
  type Options,
  type RouteHandler,
} from './injection-handlers.js'
import { checkHandler, placeOfCall } from './injection-warnings.js'

/** The root of each graph that an app serves, for a handler that first meets its root when it is called. */
const servedRoots = new WeakMap<Graph, RootLife>()

/** A handler together with what it asks for. Made once, when the route is defined. */
export class Injection {
  readonly name: string
  /** @internal Identifies the root that was given to `injector`, if one was, together with its overrides. */
  readonly family: object | undefined
  /** Calls the handler with what `RequestLife.resolve` gave, then the framework's arguments. */
  readonly call: Call
  readonly #handler: RouteHandler
  readonly #place: () => string | undefined
  readonly #nodes = new WeakMap<Graph, Node>()
  readonly #checked = new WeakSet<RootLife>()
  /** The last request's graph and the node in it, which saves most requests a look-up in `#nodes`. */
  #lastGraph: Graph | undefined
  #lastNode: Node | undefined
  #arity: number

  /**
   * @internal
   * @param place gives the file and line that defined the handler
   */
  constructor(handler: RouteHandler, place: () => string | undefined, family: object | undefined) {
    this.name = handler.name
    this.family = family
    this.call = handler.call
    this.#handler = handler
    this.#place = place
    this.#arity = handler.arityIn(undefined)
  }

  /** How many of the framework's arguments the handler declares. */
  get arity(): number {
    return this.#arity
  }

  /** @internal Throws if the root cannot serve the handler. Warnings are kept, to be logged with the root's. */
  check(rootLife: RootLife): void {
    if (this.#checked.has(rootLife)) return
    const { graph } = rootLife.scope
    this.#handler.checkIn?.(graph)
    // Without a root, the error is thrown far from the route, so its stack does not show the place.
    const errorsNeedPlace = this.family === undefined
    checkHandler(rootLife, (graph) => this.#findNode(graph), this.#place, errorsNeedPlace)
    this.#arity = this.#handler.arityIn(graph)
    this.#checked.add(rootLife)
  }

  /** @internal The request's root may be an override of the one that the route was defined with. */
  nodeIn(graph: Graph): Node {
    if (graph !== this.#lastGraph) {
      const rootLife = this.family === undefined && servedRoots.get(graph)
      if (rootLife) this.check(rootLife)
      this.#lastNode = this.#findNode(graph)
      this.#lastGraph = graph
    }
    return this.#lastNode as Node
  }

  #findNode(graph: Graph): Node {
    const node = this.#nodes.get(graph) ?? graph.detached(this.#handler.recipe, this.name)
    this.#nodes.set(graph, node)
    return node
  }
}

/**
 * Gives an adapter's `inject` and `action`. `wrap` makes the function that the framework will call.
 *
 * @example
 * ```ts
 * import { compose } from 'scopewire'
 * import { injectorFor } from 'scopewire/host'
 *
 * // A real adapter gives a function that resolves the injection in the request's `RequestLife`, and calls it.
 * const { inject, action } = injectorFor(compose({}), (injection) => ({ injection }))
 * ```
 */
export function injectorFor<Handler>(root: unknown, wrap: (injection: Injection) => Handler) {
  if (root === undefined) {
    throw invalid(
      'injector() got undefined in place of a root. The usual cause is an import cycle: this file imports ' +
        "the root, and the root's file imports this one. Write `import type { root }` and " +
        '`injector<typeof root>()`, or in JavaScript `injector()` with no import.',
    )
  }
  return createInjector(rootLifeFor('injector()', root), wrap)
}

/** As `injectorFor`, for `injector<typeof root>()`. The adapter passes the handlers to `checkInjections` later. */
export function injectorWithoutRoot<Handler>(wrap: (injection: Injection) => Handler) {
  return createInjector(undefined, wrap)
}

function createInjector<Handler>(rootLife: RootLife | undefined, wrap: (injection: Injection) => Handler) {
  const define = (handler: RouteHandler, definer: Target) => {
    const injection = new Injection(handler, placeOfCall(definer), rootLife?.family)
    if (rootLife) injection.check(rootLife)
    return wrap(injection)
  }
  const inject = (handler: unknown, options?: Options): Handler =>
    define(functionHandler(handler, options), inject)
  const action = (name: string, method: string): Handler => define(methodHandler(name, method), action)
  return { inject, action }
}

/**
 * Checks the handlers that an adapter found in its app, and throws all their errors together. One that it could
 * not find, such as a handler inside another function, is checked when it is first called.
 */
export function checkInjections<Request, Response>(
  host: Host<Request, Response>,
  injections: Iterable<Injection>,
): void {
  const { rootLife } = host[STATE]
  servedRoots.set(rootLife.scope.graph, rootLife)
  const faults: Fault[] = []
  for (const injection of new Set(injections)) {
    try {
      if (injection.family === undefined) injection.check(rootLife)
    } catch (error) {
      if (!(error instanceof WiringError)) throw error
      faults.push(...error.errors)
    }
  }
  if (faults.length > 0) throw new WiringError([...rootLife.verify().errors, ...faults])
}
