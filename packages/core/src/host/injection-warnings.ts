import { fileURLToPath } from 'node:url'
import { type Fault, WiringError } from '../errors.js'
import { isRepetition } from '../graph/analyzers/unverified.js'
import { applyChecks } from '../graph/checks.js'
import type { Graph } from '../graph/graph.js'
import { keepHandler, verifyHandler } from '../graph/handlers.js'
import type { Node } from '../graph/node.js'
import { verify } from '../graph/verify.js'
import type { Callable } from '../registration/is-class.js'
import type { RootLife } from '../root/life.js'

/** The part of a pino logger that warnings use. */
export interface WarningLogger {
  warn(details: object, message: string): void
}

/** For each family of roots whose warnings have been logged, where those of later handlers go. */
const listeners = new WeakMap<object, (fault: Fault) => void>()

/** Logs what a started root and its handlers are warned of. Plain awilix resolvers get one line for all. */
export function logWarnings({ scope: root, checks, family }: RootLife, logger?: WarningLogger): void {
  const log = ({ code, path, message }: Fault) =>
    logger ? logger.warn({ code, path }, message) : console.warn(`scopewire: ${code}: ${message}`)
  const { warnings } = verify(root.graph, checks, family)
  for (const fault of warnings) if (!isRepetition(fault)) log(fault)
  listeners.set(family, log)
}

/**
 * Throws a handler's errors, and keeps its warnings for the start. `definer` is the function that the route
 * file called.
 */
export function checkHandler(rootLife: RootLife, nodeIn: (graph: Graph) => Node, definer: Callable): void {
  const { scope: root, checks, family } = rootLife
  const { graph } = root
  const first = verifyHandler(graph, { nodeIn, place: undefined }, checks)
  if (first.errors.length > 0) throw new WiringError(first.errors)
  if (first.warnings.length === 0) return

  const handler = { nodeIn, place: callerOf(definer) }
  const { errors, warnings } = applyChecks(verifyHandler(graph, handler, checks), checks)
  // Until the start, an adopted container may still receive what is missing.
  if (errors.length > 0 && (rootLife.started || graph.containers.length === 0)) throw new WiringError(errors)
  const key = [handler.place, ...first.warnings.map(({ message }) => message)].join('\n')
  if (keepHandler(family, key, handler)) for (const fault of warnings) listeners.get(family)?.(fault)
}

function callerOf(definer: Callable): string | undefined {
  const holder: { stack?: unknown } = {}
  Error.captureStackTrace(holder, definer)
  const [, file, line] = /^\s+at (?:[^(\n]*\()?(.+?):(\d+):\d+\)?$/m.exec(String(holder.stack)) ?? []
  return file && `${file.startsWith('file:///') ? fileURLToPath(file) : file}:${line}`
}
