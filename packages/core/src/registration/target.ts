import { describe, invalid, quote } from '../errors.js'
import { isClass } from './is-class.js'
import { checkOptions, rules } from './options.js'
import type { Hooks, Lifetime, Recipe, Source, Target } from './recipe.js'
import { isResolver, nestedRecipeOf } from './resolver.js'
import { isAsyncFunction, isNativePromise } from './values.js'

/** The options of `singleton`, `scoped`, `transient`, `factory` and `perConsumer`. */
export interface TargetOptions extends Hooks {
  readonly eager?: boolean
  readonly async?: boolean
  readonly with?: Record<string, unknown>
  readonly properties?: readonly string[]
  readonly needs?: readonly string[]
  readonly args?: readonly string[]
  readonly optional?: readonly string[]
}

export const sourceRules = { with: rules.object, needs: rules.names }
const common = {
  dispose: rules.disposer,
  init: rules.function,
  async: rules.boolean,
  properties: rules.names,
  args: rules.names,
  optional: rules.names,
  ...sourceRules,
}
const allowed = {
  singleton: { ...common, eager: rules.boolean, stop: rules.function },
  scoped: { ...common, commit: rules.function },
  transient: common,
}

type Callable = (...args: unknown[]) => unknown
type Newable = new (...args: unknown[]) => unknown

/** The recipe for a class or function whose first parameter, or the option `args`, names its dependencies. */
export function targetRecipe(
  caller: string,
  lifetime: Lifetime,
  target: Target,
  options: TargetOptions = {},
): Recipe {
  if (typeof target !== 'function') {
    throw invalid(
      `${caller} takes a class or a function, but got ${describe(target)}. ${adviceForTarget(target)}`,
    )
  }
  checkLifetimeOptions(caller, lifetime, options)
  checkOptions(caller, options, allowed[lifetime])
  if (options.args && options.needs) {
    throw invalid(
      `${caller} takes 'args' or 'needs', not both: with 'args', the target gets only those names.`,
    )
  }
  const constructs = isClass(target)
  const { dispose, commit, init, stop } = options
  return {
    kind: constructs ? 'class' : 'function',
    lifetime,
    source: toSource(caller, target, 0, options),
    hooks: { dispose, commit, init, stop },
    eager: options.eager,
    awaits: !constructs || options.async,
    awaitsThenables: options.async,
    async: options.async || isAsyncFunction(target) || isAsyncFunction(init),
    owns: true,
    make: makerOf(target, constructs, options.args),
  }
}

/** The recipe's `make`. `names` is the option `args`, and `context.args` is what the caller of a `factory` passed. */
function makerOf(target: Target, constructs: boolean, names: readonly string[] | undefined): Recipe['make'] {
  const Class = target as unknown as Newable
  const create = target as Callable
  if (names) {
    return (dependencies, { args = [] }) => {
      const all = [...names.map((name) => dependencies[name]), ...args]
      return constructs ? new Class(...all) : create(...all)
    }
  }
  return constructs
    ? (dependencies, { args }) => (args ? new Class(dependencies, ...args) : new Class(dependencies))
    : (dependencies, { args }) => (args ? create(dependencies, ...args) : create(dependencies))
}

function adviceForTarget(target: unknown): string {
  if (target === undefined) return 'Check the import.'
  if (isNativePromise(target)) return 'Pass the async function itself, without calling it.'
  if (isResolver(target)) return 'That is a registration already, and has its own lifetime.'
  const ready = "For a ready value, use awilix's asValue()."
  if (typeof target === 'string') return `A name goes in the module, as the key. ${ready}`
  return typeof target === 'object' ? `Pass the class or function itself, not what it makes. ${ready}` : ready
}

const onlyFor = { commit: 'scoped', eager: 'singleton', stop: 'singleton' } as const

function checkLifetimeOptions(caller: string, lifetime: Lifetime, options: TargetOptions | null): void {
  for (const key of ['commit', 'eager', 'stop'] as const) {
    if (options?.[key] === undefined || onlyFor[key] === lifetime) continue
    throw invalid(`${caller} has no option '${key}', which is for ${onlyFor[key]}() only.`)
  }
}

/** @param parameter the place of the target's parameter that receives the dependencies */
export function toSource(caller: string, target: Target, parameter: number, options: TargetOptions): Source {
  const given = Object.entries(options.with ?? {})
  const parts = given.map(
    ([name, part]) => [name, nestedRecipeOf(`${caller}: 'with' ${quote(name)}`, part)] as const,
  )
  return {
    target,
    parameter,
    needs: options.needs,
    args: options.args,
    optional: options.optional,
    properties: options.properties,
    with: parts.length > 0 ? new Map(parts) : undefined,
  }
}
