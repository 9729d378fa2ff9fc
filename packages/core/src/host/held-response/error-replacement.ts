// After a failed commit, two pieces of code may write to one response: the error handler, and the handler, which
// takes its success for sent and may still be streaming it. This file lets the first through and drops the second.
//
// They are told apart by async context (../error-path.ts). A callback can lose that context, as one from a template
// engine or a connection pool does. So code also counts as the error handler's if it does what only the start of a
// response does: set a content type, a length or a location, call `writeHead` with a status of 300 or more, or pipe
// a new stream. See failed-commit.test.ts.
import type { ServerResponse } from 'node:http'
import type { Readable } from 'node:stream'
import { ErrorPath } from '../error-path.js'
import { ErrorCookies, type Headers } from './error-headers.js'
import { answerCallback, type Method, type MethodName } from './held-calls.js'
import { ownStatusMessage } from './sent-look.js'

/** What the gate had held back. */
interface DiscardedSuccess {
  readonly isEnded: boolean
  /** The arguments of `writeHead`. */
  readonly head: unknown[] | undefined
  readonly sources: Readable[]
}

/** How long the error handler has to answer after an `end` that may or may not have been its own. */
const END_DELAY_MS = 5000
const BEGINS_A_RESPONSE = /^(content-type|content-length|location)$/i

export class ErrorReplacement {
  readonly #res: ServerResponse
  readonly #error: unknown
  readonly #isScopeOpen: () => boolean
  readonly #cookies: ErrorCookies
  /** Exists while the handler has yet to call `end`, which is while there are two writers. */
  #errorPath: ErrorPath | undefined
  /** The code that runs now has begun a response, so it is the error handler's although it has lost the context. */
  #isErrorHandlerRunning = false
  /** The 'error' listeners that the error handler's code has added. They must not hear of the failed commit. */
  readonly #errorHandlerListeners: unknown[] = []
  #isOver = false

  constructor(
    res: ServerResponse,
    error: unknown,
    { isEnded, head, sources }: DiscardedSuccess,
    isScopeOpen: () => boolean,
  ) {
    this.#isScopeOpen = isScopeOpen
    this.#res = res
    this.#error = error
    this.#cookies = new ErrorCookies(res, head)
    res.statusCode = 500
    if (ownStatusMessage(res)) res.statusMessage = ''
    res.addTrailers?.({})
    for (const source of sources) source.unpipe?.(res)
    if (!isEnded) this.#tellWritersApart()
    // This waits until the error has been sent: `pipeline` and Fastify destroy the response when its source fails.
    const stopHandler = () => {
      if (this.#isOver) return
      this.#isOver = true
      this.#endErrorPath()
      if (!isEnded) this.#wakeHandler()
      for (const source of sources) source.destroy?.()
    }
    if (res.destroyed) stopHandler()
    // It must be the first listener, because `pipeline` ignores errors once it has heard 'finish'.
    else res.prependOnceListener('finish', stopHandler).once('close', stopHandler)
  }

  /** Runs `sendError`, in place of a success that had these headers. */
  replace(headers: Headers, sendError: () => void): void {
    this.#cookies.forbid(headers['set-cookie'])
    if (this.#errorPath) this.#errorPath.run(sendError)
    else sendError()
  }

  /** Makes a call on the response if it is the error handler's, and drops it otherwise. */
  call(name: MethodName, method: Method, args: unknown[]): unknown {
    const res = this.#res
    if (res.finished || this.#isOver) return this.#drop(name, args)
    if (name === 'writeHead' && (args[0] as number) >= 300) this.#takeCallerForErrorHandler()
    if (this.#errorPath && !this.#errorPath.isCurrent && !this.#isErrorHandlerRunning) {
      if (name === 'end') this.#endLater(method)
      return this.#drop(name, args)
    }
    if (name === 'writeHead') args[0] = notSuccess(args[0] as number)
    else if (!res.headersSent) res.statusCode = notSuccess(res.statusCode)
    this.#cookies.settle(name === 'writeHead' ? args : undefined)
    return method.apply(res, args)
  }

  #tellWritersApart(): void {
    const res = this.#res
    const { setHeader } = res
    const sawErrorHandler = () => this.#takeCallerForErrorHandler()
    this.#errorPath = new ErrorPath()
    res.setHeader = (name, value) => {
      if (BEGINS_A_RESPONSE.test(name)) sawErrorHandler()
      return setHeader.call(res, name, value)
    }
    res.on('pipe', (source) => {
      source.prependListener('data', sawErrorHandler).prependListener('end', sawErrorHandler)
      // `pipe` has just put an 'error' listener of its own first.
      this.#errorHandlerListeners.push(res.listeners('error')[0])
    })
    res.on('newListener', (event, listener) => {
      if (event === 'error' && this.#errorPath?.isCurrent) this.#errorHandlerListeners.push(listener)
    })
  }

  /** Holds until the code that runs now has returned. */
  #takeCallerForErrorHandler(): void {
    if (!this.#errorPath || this.#errorPath.isCurrent) return
    this.#isErrorHandlerRunning = true
    queueMicrotask(() => {
      this.#isErrorHandlerRunning = false
    })
  }

  #endErrorPath(): void {
    this.#errorPath?.end()
    this.#errorPath = undefined
  }

  /**
   * An `end` from outside the error's context is most likely the handler's last call. But an error handler may also
   * call only `end`, from a callback. So the response is ended after a while, if nothing else has been sent by then.
   */
  #endLater(end: Method): void {
    const res = this.#res
    this.#endErrorPath()
    const timer = setTimeout(() => {
      if (res.headersSent) return
      this.call('end', end, [])
      // Express's final handler may still be waiting for the request's body. It then sets headers from a callback,
      // where Node's error would end the process.
      res.setHeader = res.removeHeader = () => res
    }, END_DELAY_MS).unref()
    res.once('close', () => clearTimeout(timer))
  }

  /** A dropped `write` gives false, since a loop over an endless source would otherwise never yield. */
  #drop(name: MethodName, args: unknown[]): unknown {
    answerCallback(args, this.#error)
    if (name !== 'write') return this.#res
    if (this.#isOver) setImmediate(() => this.#isScopeOpen() && this.#wakeHandler())
    return false
  }

  /** Ends the handler's wait on the response: `pipeline` and `once(res, 'drain')` reject with the commit's error. */
  #wakeHandler(): void {
    const res = this.#res
    // Fastify listens to 'error' and 'finish' with one function, and would log the error as the response's own.
    const spared = [...res.listeners('finish'), ...this.#errorHandlerListeners]
    for (const listener of res.rawListeners('error')) {
      if (!spared.includes(listener)) listener.call(res, this.#error)
    }
    res.emit('drain')
  }
}

function notSuccess(status: number): number {
  return status < 300 ? 500 : status
}
