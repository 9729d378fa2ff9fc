// What `inject` and `action` make of their arguments. Nothing here needs a root until `checkIn` is called.

import { describe, invalid, quote, ScopewireError, WiringError } from '../errors.js'
import { classOrFunctionOf } from '../graph/edges.js'
import type { Graph } from '../graph/graph.js'
import type { Node } from '../graph/node.js'
import { suggestion } from '../graph/suggest.js'
import { lacksMethod, parametersOf } from '../reader/index.js'
import { hasClassSyntax, sourceOf } from '../registration/is-class.js'
import { checkFunction, checkName, checkOptions, rules } from '../registration/options.js'
import type { Dependencies, Recipe, Target } from '../registration/recipe.js'
import { itself } from '../resolve/call.js'
import { workRecipe } from '../resolve/run.js'

export type Options = { needs?: readonly string[] }
export type Call = (self: unknown, dependencies: Dependencies, args: unknown[]) => unknown

/** A route's handler: a function that was given to `inject`, or a method that was named to `action`. */
export interface RouteHandler {
  readonly name: string
  /** Builds the object of dependencies that `call` takes. */
  readonly recipe: Recipe
  readonly call: Call
  /** How many of the framework's arguments it declares. An action needs the graph to find its class. */
  arityIn(graph: Graph | undefined): number
  /** Throws if the graph shows a fault other than a missing name. */
  checkIn?(graph: Graph): void
}

export function functionHandler(handler: unknown, options: Options | undefined): RouteHandler {
  checkFunction('inject()', handler)
  checkOptions('inject()', options, { needs: rules.names })
  const target = handler as (...args: unknown[]) => unknown
  checkTakesDependencies(target)
  return {
    name: target.name || 'handler',
    recipe: workRecipe({ target, parameter: 0, needs: options?.needs }),
    call: (self, dependencies, args) => target.call(self, dependencies, ...args),
    arityIn: () => Math.max(0, target.length - 1),
  }
}

const DESTRUCTURES_FIRST_PARAMETER = /^[^(]*\(\s*\{/
const FRAMEWORK_PARAMETER = /^_?(req|request|err|error)$/

/** Refuses a class or an ordinary `(req, res)` handler, which would fail on the first request with a TypeError. */
function checkTakesDependencies(target: Target): void {
  const source = sourceOf(target)
  if (hasClassSyntax(target, source)) {
    throw invalid(
      `inject() takes a handler, but got the class ${quote(target.name)}. Register the class, and use action(name, method).`,
    )
  }
  // This is how most handlers begin, so most are never parsed here.
  if (DESTRUCTURES_FIRST_PARAMETER.test(source)) return
  const first = parametersOf(target)[0]?.name ?? ''
  if (!FRAMEWORK_PARAMETER.test(first)) return
  throw invalid(
    `inject() passes the dependencies first, but this handler begins with ${quote(first)}. ` +
      `Write inject(({ service }, ${first}, …) => …).`,
  )
}

export function methodHandler(name: string, method: string): RouteHandler {
  checkName('action()', name)
  if (typeof method !== 'string' && typeof method !== 'symbol') {
    throw invalid(
      "action() takes a service's name and a method's name, as in action('orders', 'show'), " +
        `but the second is ${describe(method)}.`,
    )
  }
  return {
    name: `${String(name)}.${String(method)}`,
    recipe: { kind: 'function', lifetime: 'transient', needs: [{ name, timing: 'before' }], make: itself },
    call(_, dependencies, args) {
      const controller = dependencies[name] as Dependencies | undefined
      const action = controller?.[method]
      if (typeof action === 'function') return Reflect.apply(action, controller, args)
      throw new ScopewireError('SW_UNKNOWN_METHOD', noMethodMessage(name, method, ''))
    },
    arityIn: (graph) => methodArity(controllerClass(graph?.find(name)), method),
    checkIn(graph) {
      const Class = controllerClass(graph.find(name))
      if (!Class || !lacksMethod(Class, method)) return
      const hint = suggestion(method, Object.getOwnPropertyNames(Class.prototype))
      throw new WiringError([
        { code: 'SW_UNKNOWN_METHOD', path: [name], message: noMethodMessage(name, method, hint) },
      ])
    },
  }
}

/** The controller's class, unless something else, such as an `init` hook, could add methods to the instance. */
function controllerClass(node: Node | undefined): Target | undefined {
  const kind = node?.recipe.kind
  if (kind === 'lazy' || kind === 'interceptor') return controllerClass(node?.edges[0]?.part)
  const built =
    node && !node.hooks?.init && !node.recipe.source?.properties ? classOrFunctionOf(node) : undefined
  return built?.constructs ? built.target : undefined
}

/** Looks at descriptors, so that no getter is run on a prototype. */
function methodArity(Class: Target | undefined, method: string): number {
  for (let owner = Class?.prototype; owner; owner = Object.getPrototypeOf(owner)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, method)
    if (descriptor) return descriptor.value?.length ?? 0
  }
  return 0
}

function noMethodMessage(name: string, method: string, hint: string): string {
  return `${quote(name)} has no method ${quote(method)}.${hint} Add it, or correct the action.`
}
