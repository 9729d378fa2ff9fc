import { messageOf } from '../errors.js'

/** The part of a pino logger that reports use. */
export interface Logger {
  error(details: object, message: string): void
  warn(details: object, message: string): void
}

/** Tells of what a response cannot carry. `onError` takes failures, and warnings where there is no logger. */
export function tell(
  level: 'error' | 'warn',
  error: unknown,
  logger: Logger | undefined,
  onError: ((error: unknown) => unknown) | undefined,
): void {
  if (onError && (level === 'error' || !logger)) {
    void (async () => onError(error))().catch((failure) => {
      tell(level, error, logger, undefined)
      tell('error', failure, logger, undefined)
    })
  } else if (logger) logger[level]({ err: error }, messageOf(error))
  else console[level](error)
}
