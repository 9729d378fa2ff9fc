import { quote, ScopewireError } from '../errors.js'
import type { Node } from '../graph/node.js'
import { suggestion } from '../graph/suggest.js'
import { maySupplyPromise } from '../reader/results.js'
import { isAsyncFunction, isLikePromise, noop } from '../registration/values.js'
import { cachedBuild } from '../scope/cache.js'
import type { Build, Scope } from '../scope/scope.js'
import { userOf } from './faults.js'
import { noteInput } from './input-warnings.js'

/** What a request's supplier, or the caller of `run` or `createScope`, gives for an input. */
export function inputOf(scope: Scope, node: Node, consumer: Build | undefined): unknown {
  const given = givenFor(scope, node)
  if (given === undefined) checkSpelling(scope, node)
  const value = scope.host === undefined || given === undefined ? given : scope.host.supply(given)
  if (isLikePromise(value)) return Promise.resolve(value).then(checked.bind(undefined, scope, node, consumer))
  const isUsual = value !== undefined && value !== null && scope.absentInputs === undefined
  return isUsual ? value : checked(scope, node, consumer, value)
}

/** What an optional input's supplier gives now, without caching it. Undefined if that would take a wait. */
export function supplyAgain(scope: Scope, node: Node): unknown {
  const given = givenFor(scope, node)
  if (given === undefined || cachedBuild(scope, node)?.waiters !== undefined) return undefined
  try {
    const value = scope.host ? scope.host.supply(given) : given
    return isLikePromise(value) ? void Promise.resolve(value).catch(noop) : value
  } catch {
    // Whoever asks for the input gets this error.
    return undefined
  }
}

function checked(scope: Scope, node: Node, consumer: Build | undefined, value: unknown): unknown {
  if (value !== undefined || node.recipe.optional) {
    noteInput(scope, node, value)
    return value
  }
  const [label, user] = [node.label, userOf(node, consumer)]
  throw new ScopewireError(
    'SW_INPUT_UNDEFINED',
    `The input ${quote(label)} is undefined${user === label ? '' : `, but ${quote(user)} needs it`}. ` +
      'Supply it before its first use, or register it as input({ optional: true }).',
  )
}

export function isAsyncInput(scope: Scope, node: Node, isAsync = isAsyncFunction): boolean {
  if (scope.parent) return isAsyncInput(scope.parent, node, isAsync)
  const given = givenFor(scope, node)
  return scope.host ? given !== undefined && isAsync(given) : isLikePromise(given)
}

export const mayBeAsyncInput = (scope: Scope, node: Node) =>
  isAsyncInput(scope, node, maySupplyPromise as (supplier: unknown) => boolean)

/** A scope may be given keys that are not registered. One is reported only if it looks like a typo of a missing input. */
function checkSpelling({ inputs, root: { graph } }: Scope, { name, recipe }: Node): void {
  if (recipe.optional) return
  const stray = Object.keys(inputs ?? {}).find((key) => !graph.find(key) && suggestion(key, [name]))
  if (stray === undefined) return
  throw new ScopewireError(
    'SW_INPUT_UNDEFINED',
    `The input ${quote(name)} is undefined. The scope was given ${quote(stray)}, which is not registered.` +
      suggestion(stray, [name]),
  )
}

function givenFor({ inputs }: Scope, { name }: Node): unknown {
  const given = inputs?.[name]
  // An input may be named like a method that every object has.
  return typeof given === 'function' && name in Object.prototype && !Object.hasOwn(inputs ?? {}, name)
    ? undefined
    : given
}
