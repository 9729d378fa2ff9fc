import { isObject } from './core.js'

/** Errors of statements that failed a moment ago, each with the way to log it for its scope. */
const recent = new Map<unknown, (error: unknown) => void>()

/**
 * Keeps a failed statement that nobody awaits from ending the process. The promise that goes unhandled is
 * made by the data library, out of our reach, so this listens on the process for two turns of the event loop.
 */
export function survive(error: unknown, report: (error: unknown) => void): void {
  if (recent.size === 0) process.on('unhandledRejection', onUnhandled)
  recent.set(error, report)
  setImmediate(() =>
    setImmediate(() => {
      recent.delete(error)
      if (recent.size === 0) process.off('unhandledRejection', onUnhandled)
    }),
  )
}

function onUnhandled(reason: unknown): void {
  const report = recent.get(reason) ?? recent.get(wrappedIn(reason))
  if (report) report(reason)
  else if (process.listenerCount('unhandledRejection') === 1) {
    // Not ours, and the application has no listener: raise it again for Node to treat as it always does.
    process.off('unhandledRejection', onUnhandled)
    void Promise.reject(reason)
  }
}

/** Drizzle, TypeORM and Sequelize each wrap the driver's error. */
function wrappedIn(error: unknown): unknown {
  if (!isObject(error)) return undefined
  const { cause, driverError, parent } = error as Record<string, unknown>
  return driverError ?? parent ?? cause
}
