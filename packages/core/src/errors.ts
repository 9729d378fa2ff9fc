import type { WarningCode } from './warning-codes.js'

/** Every code that Scopewire puts on an error or a fault. Codes are stable; messages are not. */
export type ErrorCode =
  | WarningCode
  // Wiring
  | 'SW_WIRING'
  | 'SW_CYCLE'
  | 'SW_CAPTIVE'
  | 'SW_DUPLICATE'
  | 'SW_NO_SUPPLIER'
  | 'SW_UNKNOWN_INPUT'
  | 'SW_UNKNOWN_METHOD'
  | 'SW_UNKNOWN_OVERRIDE'
  | 'SW_TRIAL_FAILED'
  | 'SW_START_TIMEOUT'
  | 'SW_INVALID_ARGUMENT'
  // Resolving
  | 'SW_INPUT_UNDEFINED'
  | 'SW_INPUT_NULL'
  | 'SW_BUILT_TOO_EARLY'
  | 'SW_PENDING'
  | 'SW_UNKNOWN_KEY'
  | 'SW_NO_SCOPE'
  | 'SW_TOO_DEEP'
  | 'SW_THENABLE'
  // Commit, release and shutdown
  | 'SW_AFTER_COMMIT'
  | 'SW_NOT_COMMITTED'
  | 'SW_RELEASED'
  | 'SW_DISPOSE_FAILED'
  | 'SW_ABANDONED'
  | 'SW_CLOSED'
  | 'SW_CLOSE_TIMEOUT'
  | 'SW_SLOW_COMMIT'
  | 'SW_DEFAULT_DISPOSER'
  // Transactions
  | 'SW_UNIT_OF_WORK'
  | 'SW_WRONG_CLIENT'
  | 'SW_ACQUIRE_TIMEOUT'
  | 'SW_TRANSACTION_OVER'
  | 'SW_OPEN_CURSOR'
  | 'SW_CANNOT_JOIN'

/** One finding of `verify`. `path` runs from the consumer to the cause. */
export interface Fault {
  code: ErrorCode
  path: string[]
  message: string
}

/** What `verify` found. Only `errors` stop `start`. */
export interface Report {
  errors: Fault[]
  warnings: Fault[]
}

/** An error raised by Scopewire itself. Errors thrown by services pass through unchanged. */
export class ScopewireError extends Error {
  override name = 'ScopewireError'
  readonly code: ErrorCode

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options)
    this.code = code
  }
}

/** Every wiring error of a root or a route, together. */
export class WiringError extends ScopewireError {
  override name = 'WiringError'
  readonly errors: Fault[]

  constructor(errors: Fault[]) {
    const count = errors.length === 1 ? '1 error' : `${errors.length} errors`
    const lines = errors.map((fault) => `\n  ${fault.code}: ${fault.message}`)
    super('SW_WIRING', `The wiring has ${count}:${lines.join('')}`)
    this.errors = errors
  }
}

export function invalid(message: string): ScopewireError {
  return new ScopewireError('SW_INVALID_ARGUMENT', message)
}

/** Keeps each cause, in order, under `errors`, and the first under `cause`. */
export function disposeFailed(errors: unknown[]): AggregateError {
  const message = `${errors.map(messageOf).join('; ')} (while releasing services)`
  return Object.assign(new AggregateError(errors, message, { cause: errors[0] }), {
    code: 'SW_DISPOSE_FAILED' satisfies ErrorCode,
  })
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : describe(error)
}

/** A name or a client's text, safe on one log line. */
export function quote(text: unknown): string {
  const whole = String(text)
  const short = whole.length > 200 ? `${whole.slice(0, 200)}…` : whole
  return `'${JSON.stringify(short).slice(1, -1)}'`
}

/** What a wrong argument was, without printing an object's contents. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return quote(value)
  if (typeof value === 'function') return value.name ? `the function ${quote(value.name)}` : 'a function'
  if (Array.isArray(value)) return 'an array'
  if (value instanceof Promise) return 'a promise'
  return typeof value === 'object' && value !== null ? 'an object' : String(value)
}

export function formatPath(path: readonly string[]): string {
  const shown = path.length > 40 ? [...path.slice(0, 20), '…', ...path.slice(-20)] : path
  return shown.map((name) => quote(name).slice(1, -1)).join(' -> ')
}
