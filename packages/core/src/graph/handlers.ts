import type { Report } from '../errors.js'
import { copies } from './analyzers/copies.js'
import { missing } from './analyzers/missing.js'
import { unverified } from './analyzers/unverified.js'
import type { Checks } from './checks.js'
import type { Graph } from './graph.js'
import type { Node } from './node.js'

/** A route's handler that had findings when it was defined. */
export interface Handler {
  /** Where it is defined, since most handlers have no name. */
  readonly place: string | undefined
  nodeIn(graph: Graph): Node
}

/** By the object that a root shares with those derived from it. */
const families = new WeakMap<object, Map<string, Handler>>()

/** `key` tells handlers apart, so that one defined again and again is kept once. Gives whether it is new. */
export function keepHandler(family: object, key: string, handler: Handler): boolean {
  const handlers = families.get(family) ?? new Map<string, Handler>()
  const isNew = !handlers.has(key)
  families.set(family, handlers.set(key, handler))
  return isNew
}

export const handlersOf = (family: object | undefined): Handler[] => [
  ...((family && families.get(family)?.values()) ?? []),
]

export function verifyHandler(graph: Graph, handler: Handler, checks: Checks): Report {
  const nodes = [handler.nodeIn(graph)]
  const { errors, warnings } = missing(graph, nodes, checks.perRequest)
  warnings.push(...copies(graph, nodes).warnings, ...unverified(graph, nodes))
  if (handler.place) {
    for (const fault of [...errors, ...warnings])
      fault.message += ` The handler is defined at ${handler.place}.`
  }
  return { errors, warnings }
}
