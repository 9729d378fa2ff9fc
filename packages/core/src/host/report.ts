import { messageOf } from '../errors.js'

/** The part of a pino logger that reports use. */
export interface Logger {
  error(details: object, message: string): void
  warn(details: object, message: string): void
}

/** Reports a failure to `onError`, the logger or the console, whichever exists first. A warning prefers the logger. */
export function logOrHandOver(
  level: 'error' | 'warn',
  error: unknown,
  logger: Logger | undefined,
  onError: ((error: unknown) => unknown) | undefined,
): void {
  if (onError && (level === 'error' || !logger)) {
    void (async () => onError(error))().catch((failure) => {
      logOrHandOver(level, error, logger, undefined)
      logOrHandOver('error', failure, logger, undefined)
    })
  } else if (logger) logger[level]({ err: error }, messageOf(error))
  else console[level](error)
}
