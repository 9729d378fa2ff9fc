import { describe, invalid, quote, ScopewireError, WiringError } from '../errors.js'
import { targetOf } from '../graph/edges.js'
import type { Graph } from '../graph/graph.js'
import type { Node } from '../graph/node.js'
import { lacksMethod, parametersOf } from '../graph/read/index.js'
import { suggestion } from '../graph/suggest.js'
import { hasClassSyntax, sourceOf } from '../registration/is-class.js'
import { checkFunction, checkName, checkOptions, rules } from '../registration/options.js'
import type { Dependencies, Recipe, Target } from '../registration/recipe.js'
import { itself } from '../resolve/call.js'
import { workRecipe } from '../resolve/run.js'
import type { RootLife } from '../root/life.js'
import { rootLifeFor } from './host.js'
import { checkHandler } from './injection-warnings.js'

type Options = { needs?: readonly string[] }
type Call = (self: unknown, dependencies: Dependencies, args: unknown[]) => unknown

/** A handler together with what it asks for. Made once, when the route is defined. */
export class Injection {
  readonly name: string
  /** How many of the framework's arguments the handler declares. */
  readonly arity: number
  /** @internal */
  readonly family: object
  /** Calls the handler with what `RequestLife.resolve` gave, then the framework's arguments. */
  readonly call: Call
  readonly #recipe: Recipe
  readonly #nodes = new WeakMap<Graph, Node>()
  #graph: Graph
  #node: Node

  /** @internal */
  constructor(rootLife: RootLife, name: string, arity: number, recipe: Recipe, call: Call) {
    this.name = name
    this.arity = arity
    this.family = rootLife.family
    this.call = call
    this.#recipe = recipe
    const { graph } = rootLife.scope
    this.#graph = graph
    this.#node = graph.detached(recipe, name)
    this.#nodes.set(graph, this.#node)
  }

  /** @internal The request's root may be an override of the one that the route was defined with. */
  nodeIn(graph: Graph): Node {
    if (graph !== this.#graph) {
      this.#node = this.#nodes.get(graph) ?? graph.detached(this.#recipe, this.name)
      this.#nodes.set(graph, this.#node)
      this.#graph = graph
    }
    return this.#node
  }
}

/** Gives an adapter's `inject` and `action`. `wrap` makes the function that the framework will call. */
export function injectorFor<Handler>(root: unknown, wrap: (injection: Injection) => Handler) {
  const rootLife = rootLifeFor('injector()', root)
  const define = (injection: Injection, definer: Target) => {
    checkHandler(rootLife, (graph) => injection.nodeIn(graph), definer)
    return wrap(injection)
  }
  const inject = (handler: unknown, options?: Options): Handler =>
    define(handlerInjection(rootLife, handler, options), inject)
  const action = (name: string, method: string): Handler =>
    define(actionInjection(rootLife, name, method), action)
  return { inject, action }
}

function handlerInjection(rootLife: RootLife, handler: unknown, options: Options | undefined): Injection {
  checkFunction('inject()', handler)
  checkOptions('inject()', options, { needs: rules.names })
  const target = handler as (...args: unknown[]) => unknown
  checkShape(target)
  const recipe = workRecipe({ target, parameter: 0, needs: options?.needs })
  const call: Call = (self, dependencies, args) => target.call(self, dependencies, ...args)
  return new Injection(rootLife, target.name || 'handler', Math.max(0, target.length - 1), recipe, call)
}

/** Mistakes that would otherwise show on the first request, as a TypeError. */
function checkShape(target: Target): void {
  const source = sourceOf(target)
  if (hasClassSyntax(target, source)) {
    throw invalid(
      `inject() takes a handler, but got the class ${quote(target.name)}. Register the class, and use action(name, method).`,
    )
  }
  // Most handlers begin by destructuring, and need no parsing.
  const first = (/^[^(]*\(\s*\{/.test(source) ? undefined : parametersOf(target)[0]?.name) ?? ''
  if (!/^_?(req|request|err|error)$/.test(first)) return
  throw invalid(
    `inject() passes the dependencies first, but this handler begins with ${quote(first)}. ` +
      `Write inject(({ service }, ${first}, …) => …).`,
  )
}

function actionInjection(rootLife: RootLife, name: string, method: string): Injection {
  checkName('action()', name)
  if (typeof method !== 'string' && typeof method !== 'symbol') {
    throw invalid(
      "action() takes a service's name and a method's name, as in action('orders', 'show'), " +
        `but the second is ${describe(method)}.`,
    )
  }
  const Class = classOf(rootLife.scope.graph.find(name))
  if (Class && lacksMethod(Class, method)) {
    const hint = suggestion(method, Object.getOwnPropertyNames(Class.prototype))
    throw new WiringError([
      { code: 'SW_UNKNOWN_METHOD', path: [name], message: noMethod(name, method, hint) },
    ])
  }
  const recipe: Recipe = {
    kind: 'function',
    lifetime: 'transient',
    needs: [{ name, timing: 'before' }],
    make: itself,
  }
  const label = `${String(name)}.${String(method)}`
  return new Injection(rootLife, label, arityOf(Class, method), recipe, (_, dependencies, args) => {
    const controller = dependencies[name] as Dependencies | undefined
    const action = controller?.[method]
    if (typeof action === 'function') return Reflect.apply(action, controller, args)
    throw new ScopewireError('SW_UNKNOWN_METHOD', noMethod(name, method, ''))
  })
}

/** The controller's class, where nothing but that class can give it a method. */
function classOf(node: Node | undefined): Target | undefined {
  const kind = node?.recipe.kind
  if (kind === 'lazy' || kind === 'interceptor') return classOf(node?.edges[0]?.part)
  const built = node && !node.hooks?.init && !node.recipe.source?.properties ? targetOf(node) : undefined
  return built?.constructs ? built.target : undefined
}

function arityOf(Class: Target | undefined, method: string): number {
  for (let owner = Class?.prototype; owner; owner = Object.getPrototypeOf(owner)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, method)
    if (descriptor) return descriptor.value?.length ?? 0
  }
  return 0
}

function noMethod(name: string, method: string, hint: string): string {
  return `${quote(name)} has no method ${quote(method)}.${hint} Add it, or correct the action.`
}
