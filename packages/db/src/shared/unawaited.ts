import { setImmediate } from 'node:timers'
import { isObject } from './core.js'

type Report = (error: unknown) => void
type Emit = (this: unknown, event: string | symbol, ...args: unknown[]) => boolean

// Kept from before any test installs fake timers, under which it would never fire.
const onNextTurn = setImmediate

/** Errors of statements that failed a moment ago, each with the way to log it for its scope. */
const recent = new Map<unknown, Report>()
/** What stands in for `process.emit`, and what it replaced. */
let wrapping: { readonly ours: Emit; readonly original: Emit; readonly wasOwn: boolean } | undefined

/**
 * Keeps a failed statement that nobody awaits from ending the process. The promise that goes unhandled is made
 * by the data library, out of our reach. A standing listener for `'unhandledRejection'` would change what Node
 * and test runners do with every other rejection. So, for two turns of the event loop, this watches the event
 * being emitted, and adds a listener only for a rejection that is ours.
 */
export function survive(error: unknown, report: Report): void {
  if (!isObject(error) || recent.has(error)) return
  wrapping ??= wrapEmit()
  recent.set(error, report)
  onNextTurn(() => onNextTurn(forget, error))
}

function wrapEmit(): typeof wrapping {
  const original = process.emit as Emit
  const ours: Emit = function (event, ...args) {
    const report = event === 'unhandledRejection' && reportFor(args[0])
    if (report) process.prependOnceListener('unhandledRejection', report)
    return original.call(this, event, ...args)
  }
  const wasOwn = Object.hasOwn(process, 'emit')
  Reflect.set(process, 'emit', ours)
  return { ours, original, wasOwn }
}

function forget(error: unknown): void {
  recent.delete(error)
  // If somebody has wrapped ours in turn, it stays in place, and passes every event on.
  if (recent.size > 0 || !wrapping || process.emit !== wrapping.ours) return
  if (wrapping.wasOwn) Reflect.set(process, 'emit', wrapping.original)
  else Reflect.deleteProperty(process, 'emit')
  wrapping = undefined
}

/** Drizzle, TypeORM and Sequelize each wrap the driver's error, and the application may wrap theirs. */
function reportFor(reason: unknown): Report | undefined {
  const errors = new Set([reason])
  for (const error of errors) {
    if (!isObject(error)) continue
    const report = recent.get(error)
    if (report) return report
    const { cause, driverError, parent } = error as Record<string, unknown>
    errors.add(cause).add(driverError).add(parent)
  }
  return undefined
}
