import { type ErrorCode, formatPath, quote, ScopewireError } from '../errors.js'
import { captiveFault } from '../graph/analyzers/captive.js'
import { type Node, pathOf } from '../graph/node.js'
import { suggestion } from '../graph/suggest.js'
import type { Name } from '../registration/recipe.js'
import type { Build } from './build.js'
import { resolutionErrorOf, resolutionStack } from './resolution-error.js'
import type { Store } from './store.js'

/** The nodes from the outermost consumer down to `build`. */
function chainTo(build: Build | undefined): Node[] {
  const chain: Node[] = []
  for (let step = build; step; step = step.parent) chain.push(step.node)
  return chain.reverse()
}

/** In awilix's own class and words, since existing apps test for them. */
export function unresolvable(
  code: ErrorCode,
  name: Name,
  consumer: Build | undefined,
  detail?: string,
  store = consumer?.store,
): Error {
  const names = pathOf(resolutionStack(consumer))
  const stack = names.map((step) => ({ name: step, lifetime: 'TRANSIENT' as const }))
  const error = new (resolutionErrorOf(store))(name, stack, detail)
  return Object.assign(error, { code })
}

export function missing(store: Store, name: Name, consumer: Build | undefined): Error {
  const { graph } = store.runtime
  let hint = graph.containers.length > 0 ? '' : `It is not registered.${suggestion(name, graph.names())}`
  if (hint && consumer?.node.doubt === 'escapes') {
    hint += ` ${quote(consumer.label)} gets one object of all its dependencies, not a single service.`
  }
  return unresolvable('SW_MISSING', name, consumer, hint, store)
}

export function cycle(node: Node, consumer: Build | undefined): Error {
  return unresolvable('SW_CYCLE', node.name, consumer, 'Cyclic dependencies detected.')
}

export function captive(node: Node, consumer: Build | undefined): Error {
  const chain = [...chainTo(consumer), node]
  const singleton = chain.findLastIndex(({ lifetime }) => lifetime === 'singleton')
  if (singleton >= 0) return new ScopewireError('SW_CAPTIVE', captiveFault(chain.slice(singleton)).message)
  return new ScopewireError(
    'SW_NO_SCOPE',
    `${quote(node.label)} is scoped, so the root container cannot give it. Use a request's scope or root.run().`,
  )
}

export function pending(build: Build, reader: Build | undefined): Error {
  return new ScopewireError(
    'SW_PENDING',
    `${quote(build.label)} is built asynchronously and is not ready (${formatPath(pathOf([...chainTo(reader), build.node]))}). ` +
      'Take it as a named dependency, or use resolveAsync() or getAsync(). Behind lazy(), factory() or keyed(), ' +
      "declare whatever returns the promise an async function, or give it the option 'async'.",
  )
}

export function released(store: Store, name: Name): Error {
  if (store.isRoot)
    return new ScopewireError('SW_CLOSED', `Cannot resolve ${quote(name)}: the root is closed.`)
  return new ScopewireError(
    'SW_RELEASED',
    `Cannot resolve ${quote(name)}: its scope has been released. ` +
      'Work that outlasts the response must be wrapped in inject() or given to scope.hold().',
  )
}

export function afterCommit(node: Node): Error {
  return new ScopewireError(
    'SW_AFTER_COMMIT',
    `${quote(node.label)} has a commit hook, but its scope's commit point has passed, so it would never commit. ` +
      `Use it before the response begins, or do this work in owned(${quote(node.name)}).`,
  )
}

/** Names a stack overflow that a chain of dependencies caused; leaves every other error as it is. */
export function unlessTooDeep(error: unknown, build: Build): unknown {
  if (!(error instanceof RangeError) || !error.message.includes('call stack')) return error
  const chain = chainTo(build)
  if (chain.length < 100) return error
  return new ScopewireError(
    'SW_TOO_DEEP',
    `The dependencies of ${quote(chain[0]?.label)} are more than ${chain.length} deep, too deep for the call stack: ` +
      `${formatPath(pathOf(chain))}. Shorten the chain, or break it with lazy().`,
    { cause: error },
  )
}
