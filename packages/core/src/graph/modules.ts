import { type AwilixContainer, createContainer } from 'awilix'
import { describe, invalid, quote, WiringError } from '../errors.js'
import type { Name } from '../registration/recipe.js'
import { type AnyResolver, isResolver, recipeOf } from '../registration/resolver.js'
import { suggestion } from './suggest.js'

/** What `compose` was given, sorted out but not yet read. */
export interface Definitions {
  readonly registrations: ReadonlyMap<Name, AnyResolver>
  readonly containers: readonly AwilixContainer[]
  readonly duplicates: ReadonlySet<Name>
}

export function isContainer(value: unknown): value is AwilixContainer {
  const { getRegistration, createScope } = (value ?? {}) as Partial<AwilixContainer>
  return typeof getRegistration === 'function' && typeof createScope === 'function'
}

export function define(modules: readonly unknown[]): Definitions {
  const registrations = new Map<Name, AnyResolver>()
  const containers: AwilixContainer[] = []
  const duplicates = new Set<Name>()
  for (const [index, module] of modules.entries()) {
    if (isContainer(module)) {
      containers.push(module)
      continue
    }
    for (const [name, resolver] of entriesOf(`compose(): module ${index + 1}`, module)) {
      const earlier = registrations.get(name)
      const joined = earlier && recipeOf('', earlier).join?.(recipeOf('', resolver))
      if (earlier && !joined) duplicates.add(name)
      else registrations.set(name, joined ?? resolver)
    }
  }
  return { registrations, containers, duplicates }
}

/** Containers are copied, so that the new root shares no singleton with the old. */
export function redefine(definitions: Definitions, module: unknown): Definitions {
  const registrations = new Map(definitions.registrations)
  const containers = definitions.containers.map((container) => {
    const copy = createContainer(container.options)
    copy.register(container.registrations)
    return copy
  })
  const unknown: Name[] = []
  const replacements = isContainer(module) ? module.registrations : module
  for (const [name, resolver] of entriesOf('override(): its argument', replacements)) {
    const container = containers.find((candidate) => isResolver(candidate.getRegistration(name)))
    if (registrations.has(name)) registrations.set(name, resolver)
    else if (container) container.register(name, resolver)
    else unknown.push(name)
  }
  if (unknown.length === 0) return { registrations, containers, duplicates: definitions.duplicates }
  const known = [...registrations.keys(), ...containers.flatMap((c) => Reflect.ownKeys(c.registrations))]
  throw new WiringError(
    unknown.map((name) => ({
      code: 'SW_UNKNOWN_OVERRIDE',
      path: [String(name)],
      message:
        `override() replaces ${quote(name)}, which is not registered.${suggestion(name, known)} ` +
        'New names belong in compose().',
    })),
  )
}

/** The names in an object of registrations, once it has been checked. */
export function namesInModule(where: string, module: unknown): Name[] {
  if (typeof module !== 'object' || module === null || Array.isArray(module) || module instanceof Promise) {
    throw invalid(
      `${where} must be an object of registrations or an awilix container, but is ${describe(module)}.`,
    )
  }
  // In an object literal, that key sets the prototype instead.
  if (Object.hasOwn(module, '__proto__') || isResolver(Object.getPrototypeOf(module))) {
    throw invalid(`${where} registers '__proto__', which cannot be a name. Choose another.`)
  }
  if (isResolver(module)) throw invalid(`${where} is a single registration. Give it a name: { name: … }.`)
  if (typeof (module as { override?: unknown }).override === 'function') {
    throw invalid(`${where} is a root. Pass the modules that it was composed from.`)
  }
  const names: Name[] = Object.keys(module)
  // Not those that are hidden, such as a module namespace's tag.
  for (const symbol of Object.getOwnPropertySymbols(module))
    if (Object.prototype.propertyIsEnumerable.call(module, symbol)) names.push(symbol)
  for (const name of names) {
    const value = (module as Record<Name, unknown>)[name]
    if (!isResolver(value)) recipeOf(quote(name), value)
  }
  return names
}

export function entriesOf(where: string, module: unknown): [Name, AnyResolver][] {
  return namesInModule(where, module).map((name) => [
    name,
    (module as Record<Name, AnyResolver>)[name] as AnyResolver,
  ])
}
