import { type ErrorCode, formatPath, quote, ScopewireError } from '../errors.js'
import { captiveFault } from '../graph/analyzers/captive.js'
import { type Node, pathOf } from '../graph/node.js'
import { reach } from '../graph/reach.js'
import { suggestion } from '../graph/suggest.js'
import type { Name } from '../registration/recipe.js'
import type { Build, Scope } from '../scope/scope.js'

/** The nodes from the outermost consumer down to `build`. */
function chainTo(build: Build | undefined): Node[] {
  const chain: Node[] = []
  for (let step = build; step; step = step.consumer) chain.push(step.node)
  return chain.reverse()
}

/** The name of the service that asked for `asked`, skipping aliases and the patterns that hold it. */
export function userOf(asked: Node, asker: Build | undefined): string {
  let [node, consumer] = [asked, asker]
  while (consumer && (node.holder === consumer.node || consumer.node.recipe.kind === 'alias')) {
    ;({ node, consumer } = consumer)
  }
  return (consumer?.node ?? node).label
}

export function missingError(scope: Scope, name: Name, consumer: Build | undefined): Error {
  const { graph, bridge } = scope.root
  let hint = graph.containers.length > 0 ? '' : `It is not registered.${suggestion(name, graph.names())}`
  if (hint && consumer?.node.doubt === 'escapes') {
    hint += ` ${quote(consumer.node.label)} gets one object of all its dependencies, not a single service.`
  }
  return Object.assign(bridge.unresolvable(scope, name, consumer, hint), { code: 'SW_MISSING' })
}

export function cycleError(scope: Scope, { name }: Node, consumer: Build | undefined): Error {
  const error = scope.root.bridge.unresolvable(scope, name, consumer, 'Cyclic dependencies detected.')
  return Object.assign(error, { code: 'SW_CYCLE' })
}

export function captiveError(scope: Scope, node: Node, consumer: Build | undefined): Error {
  const chain = [...chainTo(consumer), node]
  const singleton = chain.findLastIndex(({ lifetime }) => lifetime === 'singleton')
  if (singleton >= 0) {
    const needed = reach(scope.root.graph, node, (_, from) => from.lifetime !== 'singleton')
    const needsInput = [...needed].some(({ recipe }) => recipe.kind === 'input' && !recipe.optional)
    return new ScopewireError('SW_CAPTIVE', captiveFault(chain.slice(singleton), needsInput).message)
  }
  return new ScopewireError(
    'SW_NO_SCOPE',
    `${quote(node.label)} is scoped, so the root container cannot give it. Use a request's scope or root.run().`,
  )
}

export function pendingError({ node }: Build, reader: Build | undefined): Error {
  return new ScopewireError(
    'SW_PENDING',
    `${quote(node.label)} is built asynchronously and is not ready (${formatPath(pathOf([...chainTo(reader), node]))}). ` +
      'Take it as a named dependency, or use resolveAsync() or getAsync(). Behind lazy(), factory(), keyed(), ' +
      'provider() or a stored object, declare whatever returns the promise an async function, or give it { async: true }.',
  )
}

export function releasedError(scope: Scope, name: Name): Error {
  if (scope.isRoot)
    return new ScopewireError('SW_CLOSED', `Cannot resolve ${quote(name)}: the root is closed.`)
  return new ScopewireError(
    'SW_RELEASED',
    `Cannot resolve ${quote(name)}: its scope has been released. ` +
      'Work that outlasts the response must be wrapped in inject() or given to scope.hold().',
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

const warned = new WeakMap<object, Set<ErrorCode>>()

export const hasWarned = ({ recipe }: Node, code: ErrorCode) => warned.get(recipe)?.has(code) === true

/** For a problem that shows only once an instance has been built. It warns once for each registration. */
export function warnOnce({ recipe, label }: Node, code: ErrorCode, text: string): void {
  const codes = warned.get(recipe) ?? new Set()
  if (codes.has(code)) return
  warned.set(recipe, codes.add(code))
  process.emitWarning(`${quote(label)} ${text}`, { type: 'ScopewireWarning', code })
}
