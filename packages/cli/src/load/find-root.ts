import { types } from 'node:util'
import type { Graph, Report } from 'scopewire'
import { Failure } from '../failure.js'

/** What the commands need of a root, which may come from another copy of the package. */
export interface RootShape {
  verify(): Report
  graph(): Graph
  withChecks(checks: { strict: boolean }): RootShape
  trial(inputs?: unknown): Promise<Report>
  close(): Promise<unknown>
}

/** An exported `container.cradle` is a proxy that builds a service, or throws, for every name that is read. */
const hasProperties = (value: unknown): value is Record<string, unknown> =>
  Object(value) === value && !types.isProxy(value)

const propertyOf = (value: unknown, name: string) => (hasProperties(value) ? value[name] : undefined)

const hasMethods = (value: unknown, ...names: string[]) =>
  names.every((name) => typeof propertyOf(value, name) === 'function')

const isRoot = (value: unknown) => hasMethods(value, 'verify', 'graph')
const isContainer = (value: unknown) => hasMethods(value, 'getRegistration', 'createScope')
const isUsable = (value: unknown) => isRoot(value) || isContainer(value)

/** A module's exports by name. Those of CommonJS arrive as the module itself, or as its default export. */
export function exportsOf(module: unknown): Map<string, unknown> {
  const inner = propertyOf(module, 'default')
  const exports = new Map(entriesOf(isUsable(inner) ? undefined : inner))
  for (const [name, value] of entriesOf(module)) {
    if (name !== 'default' || !exports.has(name)) exports.set(name, value)
  }
  if (isUsable(module) || typeof module === 'function') exports.set('default', module)
  exports.delete('__esModule')
  // Newer versions of Node repeat the default export of a CommonJS module under this name.
  exports.delete('module.exports')
  return exports
}

/** An export's getter may throw, as that of a setting which is not configured does. */
function entriesOf(value: unknown): [string, unknown][] {
  return Object.keys(hasProperties(value) ? value : {}).map((name) => {
    try {
      return [name, propertyOf(value, name)]
    } catch {
      return [name, undefined]
    }
  })
}

/** The root to check or draw. `name` is the value of `--export`. */
export async function findRoot(file: string, module: unknown, name: string | undefined): Promise<RootShape> {
  const found = name === undefined ? await unnamed(file, module) : await named(file, module, name)
  if (isRoot(found)) return found as RootShape
  const { compose } = await import('scopewire')
  return (compose as (container: unknown) => RootShape)(found)
}

async function unnamed(file: string, module: unknown): Promise<unknown> {
  const exports = exportsOf(module)
  for (const name of ['root', 'default']) {
    const value = await settled(exports.get(name))
    if (isUsable(value)) return value
  }
  const found = await onlyRoot(`'${file}' exports`, exports, 'Choose one with --export <name>.')
  if (found) return found
  const functions = [...exports.keys()].filter((name) => typeof exports.get(name) === 'function')
  const advice =
    functions.length > 0
      ? `If a function builds the root, name it: --export ${functions.length === 1 ? functions[0] : '<name>'}. Otherwise name`
      : 'Name'
  throw new Failure(
    `'${file}' exports no root and no awilix container. ${listOf(exports)} ` +
      `${advice} the file that calls compose() or createContainer(), not the one that starts the server, ` +
      'and export the result.',
  )
}

async function named(file: string, module: unknown, name: string): Promise<unknown> {
  const exports = exportsOf(module)
  if (!exports.has(name)) throw new Failure(`'${file}' has no export '${name}'. ${listOf(exports)}`)
  const exported = await settled(exports.get(name))
  if (isUsable(exported)) return exported
  const subject = `The export '${name}' of '${file}'`
  if (typeof exported !== 'function') {
    throw new Failure(`${subject} is not a root, an awilix container or a function that builds one.`)
  }

  const wrapper = 'Export a function of your own that calls it and returns the root, and name that.'
  let result: unknown
  try {
    result = await settled(exported())
  } catch (error) {
    if (exported.length > 0) console.error(`scopewire: ${subject} was called without arguments. ${wrapper}`)
    throw error
  }
  if (isUsable(result)) return result
  // The function may return `{ app, container }`, or fill a container that the file exports.
  const found =
    (await onlyRoot(`${subject} returned`, new Map(entriesOf(result)), wrapper)) ??
    (await onlyRoot(`'${file}' exports`, exportsOf(module), wrapper))
  if (found) return found
  throw new Failure(
    `${subject} returned no root and no awilix container. Make it return the one that it builds.`,
  )
}

/** `await` would read `then` from an exported cradle. */
const settled = async (value: unknown): Promise<unknown> => (hasProperties(value) ? value : undefined)

/**
 * The only root among the values, or else the only container: a root beside a container was probably made from it.
 * Promises are awaited only if there is neither, since one such as `export const stopped` may never settle.
 * Other thenables never are, since that would run a query or boot a Fastify app.
 */
async function onlyRoot(subject: string, values: Map<string, unknown>, advice: string): Promise<unknown> {
  let entries = [...values]
  if (!entries.some(([, value]) => isUsable(value))) {
    const promises = entries.filter(([, value]) => types.isPromise(value))
    entries = await Promise.all(promises.map(async ([name, promise]) => [name, await promise]))
  }
  const isWanted = entries.some(([, value]) => isRoot(value)) ? isRoot : isContainer
  const found = entries.filter(([, value]) => isWanted(value))
  if (new Set(found.map(([, value]) => value)).size <= 1) return found[0]?.[1]
  const names = found.map(([name]) => name).join(', ')
  throw new Failure(`${subject} several ${isWanted === isRoot ? 'roots' : 'containers'}: ${names}. ${advice}`)
}

const listOf = (exports: Map<string, unknown>) =>
  exports.size > 0 ? `Its exports are: ${[...exports.keys()].join(', ')}.` : 'It has no exports.'
