// This folder holds a response back while its request commits, so that no client hears of a success that was not
// stored. Here is one such response, `res.status(201).json(order)`, from start to end:
//
// 1. The handler asks for a service that has a `commit` hook. ../commit-point.ts makes a `Gate`, which replaces
//    `writeHead`, `write`, `end` and `flushHeaders` on this one response. Requests with nothing to commit get none.
// 2. `json` sets its headers and calls `end`. Before anything commits, early-checks.ts throws whatever Node would
//    throw for that status, those headers and that body.
// 3. The gate's owner begins the commit. The gate records the call (held-calls.ts) and does not make it yet.
// 4. Meanwhile sent-look.ts makes the response look sent, so the application behaves as it would with no commit.
// 5. The commit succeeds. `open` makes the recorded calls, and from then on lets every call through.
//    Or the commit fails. `discard` drops them, error-headers.ts takes the success's headers off, and
//    error-replacement.ts lets the error handler's response through while it keeps out the handler's.
//
// The tests that this folder names are in test/conformance.
import { ServerResponse } from 'node:http'
import type { Readable } from 'node:stream'
import {
  checkChunk,
  checkFirstByte,
  checkHead,
  headersSentError,
  refuseWriteAfterEnd,
} from './early-checks.js'
import { ErrorReplacement } from './error-replacement.js'
import {
  answerCallback,
  type HeldCall,
  type Method,
  type MethodName,
  type Methods,
  WRITING_METHODS,
} from './held-calls.js'
import { type HeaderChange, SentLook } from './sent-look.js'

export interface GateOwner {
  /** False if the code that is writing belongs to a handler that a timeout has overtaken, whose work cannot commit. */
  allowsSuccess(): boolean
  /**
   * The first byte is about to go. True holds it back, until the owner calls `open` or `discard`.
   * @param headerError what the gate threw at an attempt to change this response's headers after `writeHead`
   */
  holdsFirstByte(headerError: Error | undefined): boolean
  /** Whether `writableEnded` may be true while a complete response is held back. */
  mayLookEnded(): boolean
  isScopeOpen(): boolean
  report(error: unknown): void
}

/** The statuses with which a timer answers in place of a slow handler. */
export const TIMEOUT_STATUSES: readonly unknown[] = [408, 503, 504]

/** `write` gives false once this much is held. No stream's high-water mark is higher. */
const MAX_HELD_BYTES = 64 * 1024
// A commit hook may be waiting for the stream's source to end, such as a cursor on its own connection, while that
// source waits for 'drain'. So a commit that is still running after this time lets much more be written.
const RAISE_LIMIT_AFTER_MS = 2500
const RAISED_MAX_HELD_BYTES = 16 * 1024 * 1024

const GATE = Symbol('scopewire.gate')

/** `flush` comes from the compression middleware. */
type GatedResponse = ServerResponse & Methods & { [GATE]: Gate; flush?: () => void }

// All responses share these, so that fitting a gate makes no new function.
const sharedMethods = {
  writeHead(this: GatedResponse, ...args: unknown[]): unknown {
    return this[GATE].callShared('writeHead', this[GATE].inner.writeHead, args)
  },
  write(this: GatedResponse, ...args: unknown[]): unknown {
    return this[GATE].callShared('write', this[GATE].inner.write, args)
  },
  end(this: GatedResponse, ...args: unknown[]): unknown {
    return this[GATE].callShared('end', this[GATE].inner.end, args)
  },
  flushHeaders(this: GatedResponse, ...args: unknown[]): unknown {
    return this[GATE].callShared('flushHeaders', this[GATE].inner.flushHeaders, args)
  },
} as Methods

function onPipe(this: GatedResponse, source: Readable): void {
  this[GATE].addSource(source)
}

/**
 * - `unused`: nothing has been written.
 * - `headHeld`: `writeHead` has been called. It sends no byte, so the commit has not begun.
 * - `holding`: the first byte waits for the commit.
 * - `open`: calls pass straight through.
 * - An `ErrorReplacement`: the commit has failed, and that object decides on each call.
 */
type GateState = 'unused' | 'headHeld' | 'holding' | 'open' | ErrorReplacement

export class Gate {
  #state: GateState = 'unused'
  readonly #res: GatedResponse
  readonly #owner: GateOwner
  /** The methods that the response had before the gate. */
  readonly inner: Methods
  /** The methods that the gate put on the response last. */
  #front = sharedMethods
  #head: HeldCall | undefined
  #body: HeldCall[] | undefined
  /** The streams that have been piped into the response. */
  #sources: Readable[] | undefined
  #look: SentLook | undefined
  #spare: ServerResponse | undefined
  #headerError: Error | undefined
  #heldBytes = 0
  #limit = MAX_HELD_BYTES
  #limitTimer: NodeJS.Timeout | undefined
  #statusBeforeError: number | undefined

  constructor(response: ServerResponse, owner: GateOwner) {
    const res = response as GatedResponse
    this.#res = res
    this.#owner = owner
    this.inner = { writeHead: res.writeHead, write: res.write, end: res.end, flushHeaders: res.flushHeaders }
    if (res[GATE] === undefined) {
      res[GATE] = this
      this.#putInFront()
      res.on('pipe', onPipe)
    } else {
      // One framework runs inside another, and the shared methods already lead to the outer one's gate.
      this.#wrapCurrentMethods()
      res.on('pipe', (source) => this.addSource(source))
    }
  }

  get isHolding(): boolean {
    return this.#state === 'holding'
  }

  /**
   * Moves the gate in front of middleware that has patched the response since, such as compression or
   * express-session. Their patches work only once, so a success that may yet be discarded must not reach them.
   * See "compression: after tx" in pending-commit.test.ts.
   */
  stayInFront(): void {
    const res = this.#res
    const front = this.#front
    const isInFront = res.end === front.end && res.write === front.write && res.writeHead === front.writeHead
    if (!isInFront && this.#state === 'unused') this.#wrapCurrentMethods()
  }

  /**
   * The handler has failed after it began a success that has sent no byte yet: it called `writeHead`, set a status
   * or a content type, or piped a stream. Undoes that, so that the client cannot get it.
   */
  withdrawSuccess(hasContentType: boolean): void {
    const res = this.#res
    if (this.#state !== 'headHeld' && this.#state !== 'unused') return
    const sources = this.#sources?.splice(0) ?? []
    const hasBegun =
      this.#state === 'headHeld' || hasContentType || sources.length > 0 || res.statusCode !== 200
    this.#removeLook()
    this.#head = this.#headerError = undefined
    this.#state = 'unused'
    for (const source of sources) {
      source.unpipe?.(res)
      res.once('close', () => source.destroy?.())
    }
    if (!hasBegun || res.statusCode >= 400) return
    this.#statusBeforeError = res.statusCode
    res.statusCode = 500
  }

  /** The application has recovered from the error that `withdrawSuccess` was called for. */
  restoreStatus(): void {
    if (this.#res.statusCode === 500) this.#res.statusCode = this.#statusBeforeError ?? 500
    this.#statusBeforeError = undefined
  }

  /** The client has left before the first byte, so nothing will commit and nothing needs holding back. */
  letThrough(): void {
    if (this.#state === 'unused' || this.#state === 'headHeld') this.#openWithHead()
  }

  /** Sends what was held back. */
  open(): void {
    const res = this.#res
    const look = this.#look
    const isStreaming = !look?.isEnded
    const head = this.#head
    const body = this.#body ?? []
    this.#removeLook(!isStreaming)
    this.#state = 'open'
    this.#head = this.#body = undefined
    let willDrain = false
    try {
      for (const call of head ? [head, ...body] : body) {
        if (this.#replay(call) === false && call.name === 'write') willDrain = true
        if (!isStreaming) look.updateFields()
      }
    } catch {
      res.destroy()
      return
    }
    if (!isStreaming) return
    // An event stream calls compression's `flush` after each event, but the held events had not reached it yet.
    // See "flushed through compression" in pending-commit.test.ts.
    res.flush?.()
    // The gate told the writer to wait. Node emits 'drain' only if one of its own writes gave false.
    if (this.#heldBytes >= MAX_HELD_BYTES && !willDrain) res.emit('drain')
  }

  /** Drops what was held back, and leaves the response as if nothing had been written. */
  reset(): void {
    this.#removeLook()
    for (const { args } of this.#body ?? []) answerCallback(args)
    this.#head = this.#body = undefined
    this.#state = 'unused'
  }

  /** Drops what was held back, to make way for the error of a failed commit. */
  discard(error: unknown): ErrorReplacement {
    const success = {
      isEnded: !!this.#look?.isEnded,
      head: this.#head?.args,
      sources: this.#sources ?? [],
    }
    this.#removeLook()
    // This removes any patch that the handler itself put in front of the gate, which the success has used up.
    this.#putInFront()
    const replacement = new ErrorReplacement(this.#res, error, success, () => this.#owner.isScopeOpen())
    this.#state = replacement
    for (const { args } of this.#body ?? []) answerCallback(args, error)
    this.#head = this.#body = this.#sources = undefined
    return replacement
  }

  callShared(name: MethodName, method: Method, args: unknown[]): unknown {
    return this.#call(name, method, args, sharedMethods)
  }

  addSource(source: Readable): void {
    this.#sources ??= []
    this.#sources.push(source)
  }

  refuseHeaderChange(change: HeaderChange): void {
    if (this.#isTimerAnswering()) return
    const error = headersSentError(this.#res, change)
    if (this.#state === 'headHeld') this.#headerError ??= error
    throw error
  }

  /**
   * A timer that is cleared on 'finish' would never have fired if the complete response had gone out at once. An
   * error thrown into it would end the process, so its answer is ignored. See timeouts.test.ts.
   */
  #isTimerAnswering(): boolean {
    const status = this.#res.statusCode
    return this.#look?.isEnded === true && status !== this.#look.status && TIMEOUT_STATUSES.includes(status)
  }

  #putInFront(): void {
    const res = this.#res as Methods
    const front = this.#front
    res.writeHead = front.writeHead
    res.write = front.write
    res.end = front.end
    res.flushHeaders = front.flushHeaders
  }

  #wrapCurrentMethods(): void {
    const front = {} as Methods
    for (const name of WRITING_METHODS) {
      const method = this.#res[name] as Method
      front[name] = (...args) => this.#call(name, method, args, front)
    }
    this.#front = front
    this.#putInFront()
  }

  /**
   * @param method what the call would have reached without the gate
   * @param entrance the set of the gate's methods that was called. There are several after `stayInFront`.
   */
  #call(name: MethodName, method: Method, args: unknown[], entrance: Methods): unknown {
    const res = this.#res
    const state = this.#state
    if (state === 'open') return method.apply(res, args)
    if (typeof state !== 'string') {
      return entrance === this.#front ? state.call(name, method, args) : method.apply(res, args)
    }
    if (name === 'writeHead') {
      if (state === 'unused') this.#holdHead(method, args)
      else {
        if (TIMEOUT_STATUSES.includes(args[0])) res.statusCode = args[0] as number
        this.refuseHeaderChange('write')
      }
      return res
    }
    if (state === 'holding') return this.#holdBody(name, method, args)
    if (this.#look) res.statusCode = this.#look.status
    else if (res.statusCode < 400 && !this.#owner.allowsSuccess()) res.statusCode = 503
    this.#spare = checkFirstByte(res, this.#head?.args, name, args)
    if (this.#owner.holdsFirstByte(this.#headerError)) {
      this.#look ??= this.#newLook()
      this.#state = 'holding'
      return this.#holdBody(name, method, args)
    }
    this.#openWithHead()
    return method.apply(res, args)
  }

  #holdHead(method: Method, args: unknown[]): void {
    const res = this.#res
    checkHead(res, args)
    if ((args[0] as number) < 400 && !this.#owner.allowsSuccess()) args[0] = 503
    this.#head = { name: 'writeHead', method, args }
    res.statusCode = args[0] as number
    this.#look = this.#newLook()
    this.#state = 'headHeld'
  }

  #newLook(): SentLook {
    const { inner } = this
    const node = ServerResponse.prototype
    const isUnpatched =
      inner.end === node.end && inner.write === node.write && inner.writeHead === node.writeHead
    const leadsToNode = isUnpatched && this.#front === sharedMethods && this.#res.setHeader === node.setHeader
    return new SentLook(this.#res, this, leadsToNode, this.#owner.mayLookEnded())
  }

  #holdBody(name: MethodName, method: Method, args: unknown[]): unknown {
    const res = this.#res
    const look = this.#look as SentLook
    if (look.isEnded) {
      this.#callAfterEnd(name, args)
      return name === 'write' ? false : res
    }
    if (this.#body === undefined) this.#body = [{ name, method, args }]
    else {
      checkChunk(res, this.#spare, name, args)
      this.#body.push({ name, method, args })
    }
    if (name === 'end') look.markEnded()
    if (name !== 'write') return res
    this.#heldBytes += (args[0] as string | Uint8Array).length
    if (this.#heldBytes < this.#limit) return true
    this.#limitTimer ??= setTimeout(() => this.#raiseLimit(), RAISE_LIMIT_AFTER_MS).unref()
    return false
  }

  #callAfterEnd(name: MethodName, args: unknown[]): void {
    const hasChunk = name === 'write' || (name === 'end' && Boolean(args[0]) && typeof args[0] !== 'function')
    if (hasChunk && !this.#isTimerAnswering()) refuseWriteAfterEnd(this.#res, name, args)
    else answerCallback(args)
  }

  #raiseLimit(): void {
    this.#limit = RAISED_MAX_HELD_BYTES
    if (this.#heldBytes < this.#limit) this.#res.emit('drain')
  }

  #openWithHead(): void {
    const head = this.#head
    this.#removeLook()
    this.#state = 'open'
    this.#head = undefined
    head?.method.apply(this.#res, head.args)
  }

  /**
   * Middleware may throw from a hook on `writeHead`, as those of on-headers can. The work is stored by now, so the
   * client must still get its success. See "header hook that throws" in refused-responses.test.ts.
   */
  #replay({ method, args }: HeldCall): unknown {
    try {
      return method.apply(this.#res, args)
    } catch (error) {
      this.#owner.report(error)
      if (this.#res.headersSent) throw error
      // Such a hook runs only once, so a second attempt gets past it.
      return method.apply(this.#res, args)
    }
  }

  #removeLook(willEnd = false): void {
    if (this.#limitTimer) clearTimeout(this.#limitTimer)
    this.#look?.remove(willEnd)
    this.#look = this.#spare = undefined
  }
}
