import type { NextFunction } from 'express'
import type { Injection } from 'scopewire/host'

export type Handler = (this: unknown, ...args: unknown[]) => unknown

/** One handler, middleware or router, at the place where the app has mounted it. */
export interface Step {
  readonly name: string
  /** A `router` is a router or a sub-app: it only leads to other steps. */
  readonly role: 'handler' | 'middleware' | 'errorHandler' | 'router'
  readonly target: Handler | Injection
  /** Whether to await any thenable that it returns. Express 4 does not, and a query builder would run again. */
  readonly awaitsThenables: boolean
}

/** One call of a step, for one request. The turn that Express called last "has the request" until it calls `next`. */
export class Turn {
  readonly step: Step
  /** Express's own, or that of whoever called an injected function by hand. */
  readonly next: NextFunction
  /** For an injected function that Express did not call itself, the turn that did. */
  readonly caller: Turn | undefined
  readonly earlier: Turn | undefined
  isPending = false
  hasPassed = false
  /** While it was working, other code (such as connect-timeout) sent an error to the error handlers. */
  isBypassed = false
  /** The error of a failed commit has gone on in its place, so its `next` does nothing. */
  isSpent = false
  /** The last error that it passed on. */
  error: unknown
  /** While the turn has the request, `req.next` is `ours`, which leads to the function that was there before. */
  requestNext: { readonly ours: NextFunction; readonly before: NextFunction } | undefined

  constructor(step: Step, next: NextFunction, caller: Turn | undefined, earlier: Turn | undefined) {
    this.step = step
    this.next = next
    this.caller = caller
    this.earlier = earlier
  }

  /** The turn that Express called. */
  get outermost(): Turn {
    return this.caller?.outermost ?? this
  }
}

/** Express takes any truthy argument of `next` for an error, except 'route' and 'router'. */
export function isError(signal: unknown): boolean {
  return Boolean(signal) && signal !== 'route' && signal !== 'router'
}

const TIMEOUT_WORDS = /time[d_ -]*out|deadline/i

/** Express has no timeout of its own, so this knows those of middleware by their errors. */
export function isTimeout(error: unknown): boolean {
  const { code, name, message } = Object(error)
  return hasTimeoutStatus(error) || TIMEOUT_WORDS.test([code, name, message].join())
}

export function hasTimeoutStatus(error: unknown): boolean {
  const { status, statusCode = status } = Object(error)
  return [408, 503, 504].includes(statusCode)
}
