import { quote } from '../errors.js'
import type { Graph } from '../graph/graph.js'
import { isDeferred, type Node } from '../graph/node.js'
import { perNode } from '../graph/reach.js'
import { cachedValue } from '../scope/cache.js'
import type { Scope } from '../scope/scope.js'
import { hasWarned, warnOnce } from './faults.js'

// Two mistakes with sign-in that would otherwise serve a request as the wrong user, without any error.

/** Call with each value that an input is given. */
export function noteInput(scope: Scope, input: Node, value: unknown): void {
  const { optional, nullable } = input.recipe
  const isAbsent = value === undefined || (value === null && !nullable)
  if (!isAbsent) {
    if (scope.absentInputs?.delete(input)) warnOfEarlyConsumers(input, earlyConsumers(scope, input))
  } else if (optional) scope.absentInputs = (scope.absentInputs ?? new Set()).add(input)
  else {
    warnOnce(
      input,
      'SW_INPUT_NULL',
      'is a required input, but was given null, as happens on a route that lacks its sign-in hook. Let its ' +
        'supplier give undefined, so that the request fails, or register it as input({ nullable: true }) if null is meant.',
    )
  }
}

/**
 * A handler that asks only for services that are built already would never show that their input has come since.
 * @param supplyAgain gives what the input's supplier would give now, if that can be known at once
 */
export function warnOfLateInputs(scope: Scope, supplyAgain: (scope: Scope, input: Node) => unknown): void {
  for (const input of scope.absentInputs ?? []) {
    const consumers = earlyConsumers(scope, input)
    if (consumers.length > 0 && (supplyAgain(scope, input) ?? null) !== null)
      warnOfEarlyConsumers(input, consumers)
  }
}

function warnOfEarlyConsumers(input: Node, consumers: readonly Node[]): void {
  const name = quote(input.label)
  for (const consumer of consumers) {
    warnOnce(
      consumer,
      'SW_BUILT_TOO_EARLY',
      `was built while the optional input ${name} had no value, and keeps none, though ${name} has one later in ` +
        `the same scope. Move what the sign-in hook needs into a service that does not take ${name}, or read it ` +
        `when it is needed, through provider(${name}).`,
    )
  }
}

const earlyConsumers = (scope: Scope, input: Node) =>
  consumersOf(scope.root.graph, input).filter(
    (node) => cachedValue(scope, node) !== undefined && !hasWarned(node, 'SW_BUILT_TOO_EARLY'),
  )

/** The scoped services that are given an input when they are built, by themselves or through transients. */
const consumersOf = perNode((graph: Graph, input: Node): Node[] => {
  const nodes = graph.nodes()
  const takers = new Set([input])
  for (const given of takers) {
    if (given !== input && given.lifetime !== 'transient') continue
    for (const node of nodes) if (takes(graph, node, given)) takers.add(node)
  }
  return [...takers].filter((node) => node !== input && node.lifetime === 'scoped')
})

function takes(graph: Graph, node: Node, given: Node): boolean {
  // Of a resolver that comes from awilix itself, only what it has been seen to resolve is known.
  if (node.edges.length === 0) return node.isPlain && node.seen?.get(given.name) === given
  return node.edges.some((edge) => !isDeferred(edge) && graph.target(edge) === given)
}
