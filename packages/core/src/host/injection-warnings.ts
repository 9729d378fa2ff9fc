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

/** Where the warnings of a handler go if it is defined after start-up. A root shares the key with its overrides. */
const listeners = new WeakMap<object, (fault: Fault) => void>()

/** Logs what a started root and its handlers are warned of. Plain awilix resolvers get one line for all. */
export function logWarnings({ scope: root, checks, family }: RootLife, logger?: WarningLogger): void {
  const log = ({ code, path, message }: Fault) =>
    logger ? logger.warn({ code, path }, message) : console.warn(`scopewire: ${code}: ${message}`)
  const { warnings } = verify(root.graph, checks, family)
  for (const fault of warnings) if (!isRepetition(fault)) log(fault)
  listeners.set(family, log)
}

/** Throws a handler's errors, and keeps its warnings for the start. `place` gives the handler's file and line. */
export function checkHandler(
  rootLife: RootLife,
  nodeIn: (graph: Graph) => Node,
  place: () => string | undefined,
  errorsNeedPlace: boolean,
): void {
  const { scope: root, checks, family } = rootLife
  const { graph } = root
  // Finding the place is slow where source maps are on, so first see whether there is anything to report.
  const found = verifyHandler(graph, { nodeIn, place: undefined }, checks)
  if (found.errors.length > 0 && !errorsNeedPlace) throw new WiringError(found.errors)
  if (found.errors.length + found.warnings.length === 0) return

  const handler = { nodeIn, place: place() }
  const { errors, warnings } = applyChecks(verifyHandler(graph, handler, checks), checks)
  // Until the start, an adopted container may still receive what is missing.
  const mayBeMended = found.errors.length === 0 && !rootLife.started && graph.containers.length > 0
  if (errors.length > 0 && !mayBeMended) throw new WiringError(errors)
  const key = [handler.place, ...found.warnings.map(({ message }) => message)].join('\n')
  if (keepHandler(family, key, handler)) for (const fault of warnings) listeners.get(family)?.(fault)
}

/** Matches `at name (file:line:column)` or `at file:line:column`, and captures the file and the line. */
const STACK_FRAME = /^\s+at (?:[^(\n]*\()?(.+?):(\d+):\d+\)?$/m

/** Notes where `callee`, which is running now, was called from. The result gives that place as `file:line`. */
export function placeOfCall(callee: Callable): () => string | undefined {
  const holder: { stack?: unknown } = {}
  const { stackTraceLimit } = Error
  // One frame is all that is needed, and every route pays for this. The limit is read-only under --frozen-intrinsics.
  Reflect.set(Error, 'stackTraceLimit', 1)
  Error.captureStackTrace(holder, callee)
  Reflect.set(Error, 'stackTraceLimit', stackTraceLimit)
  return () => {
    const [, file, line] = STACK_FRAME.exec(String(holder.stack)) ?? []
    return file && `${file.startsWith('file:///') ? fileURLToPath(file) : file}:${line}`
  }
}
