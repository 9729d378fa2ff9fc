import { ServerResponse } from 'node:http'
import type { Readable } from 'node:stream'
import { answerCallback, type HeldCall, type Method, type Methods, NAMES, type Name } from './calls.js'
import { Discarded } from './discarded.js'
import { Disguise } from './disguise.js'
import { checkChunk, checkFirstByte, checkHead } from './refusal.js'

export interface GateOwner {
  /** False if the caller's work can no longer commit, though it does not know: a timeout has overtaken it. */
  allowsSuccess(): boolean
  /** The first byte is about to go. True holds it back, until the owner calls `open` or `discard`. */
  holdsFirstByte(): boolean
  /** Whether a complete response that is held back may say that it has ended. */
  mayLookEnded(): boolean
  /** Whether the scope still waits for work, which may be a writer that waits for 'drain'. */
  isOpen(): boolean
  report(error: unknown): void
}

const GATE = Symbol('scopewire.gate')
// No less than any stream's high-water mark: a replay this large makes the real stream ask for 'drain' too.
const MAX_BUFFERED = 64 * 1024
// A commit may be waiting for the stream's source, such as a cursor on its connection. After a while, more is let in.
const PATIENCE_MS = 2500
const MAX_BUFFERED_LATE = 16 * 1024 * 1024

type Gated = ServerResponse & Methods & { [GATE]: Gate; flush?: () => void }

// One set for all responses, so that gating a response makes no function.
const shared = {
  writeHead(this: Gated, ...args: unknown[]): unknown {
    return this[GATE].callShared('writeHead', this[GATE].inner.writeHead, args)
  },
  write(this: Gated, ...args: unknown[]): unknown {
    return this[GATE].callShared('write', this[GATE].inner.write, args)
  },
  end(this: Gated, ...args: unknown[]): unknown {
    return this[GATE].callShared('end', this[GATE].inner.end, args)
  },
  flushHeaders(this: Gated, ...args: unknown[]): unknown {
    return this[GATE].callShared('flushHeaders', this[GATE].inner.flushHeaders, args)
  },
} as Methods

function onPipe(this: Gated, source: Readable): void {
  this[GATE].addSource(source)
}

/** Holds back a response's first byte while its scope commits. Made only for scopes that have to. */
export class Gate {
  #state: 'armed' | 'head' | 'holding' | 'open' | Discarded = 'armed'
  readonly #res: Gated
  readonly #owner: GateOwner
  /** What the response had before the gate. */
  readonly inner: Methods
  /** The gate's outermost methods. */
  #front = shared
  #head: HeldCall | undefined
  #body: HeldCall[] | undefined
  #sources: Readable[] | undefined
  #disguise: Disguise | undefined
  #buffered = 0
  #limit = MAX_BUFFERED
  #patience: NodeJS.Timeout | undefined
  #statusBeforeError: number | undefined

  constructor(response: ServerResponse, owner: GateOwner) {
    const res = response as Gated
    this.#res = res
    this.#owner = owner
    this.inner = { writeHead: res.writeHead, write: res.write, end: res.end, flushHeaders: res.flushHeaders }
    if (res[GATE] === undefined) {
      res[GATE] = this
      this.#fit()
      res.on('pipe', onPipe)
    } else {
      // One framework runs inside another, and the shared methods serve the outer one's gate.
      this.#wrap()
      res.on('pipe', (source) => this.addSource(source))
    }
  }

  get isHolding(): boolean {
    return this.#state === 'holding'
  }

  /** Middleware that has patched the response since (compression, a session) must not see it before the commit. */
  stayInFront(): void {
    const res = this.#res
    const front = this.#front
    const isInFront = res.end === front.end && res.write === front.write && res.writeHead === front.writeHead
    if (!isInFront && this.#state === 'armed') this.#wrap()
  }

  /** The work has failed, so a success that is on its way, and has no byte out yet, must not arrive as one. */
  retract(hasBody: boolean): void {
    const res = this.#res
    if (this.#state !== 'head' && this.#state !== 'armed') return
    const sources = this.#sources?.splice(0) ?? []
    const isUnderWay = this.#state === 'head' || hasBody || sources.length > 0 || res.statusCode !== 200
    this.#reveal()
    this.#head = undefined
    this.#state = 'armed'
    for (const source of sources) {
      source.unpipe?.(res)
      res.once('close', () => source.destroy?.())
    }
    if (!isUnderWay || res.statusCode >= 400) return
    this.#statusBeforeError = res.statusCode
    res.statusCode = 500
  }

  /** The application has recovered from the error that `retract` was called for. */
  restoreStatus(): void {
    if (this.#res.statusCode === 500) this.#res.statusCode = this.#statusBeforeError ?? 500
    this.#statusBeforeError = undefined
  }

  /** With the client gone, there is nothing left to protect. */
  standDown(): void {
    if (this.#state === 'armed' || this.#state === 'head') this.#sendHead()
  }

  /** Sends what was held back. */
  open(): void {
    const res = this.#res
    const disguise = this.#disguise
    const isStreaming = !disguise?.isEnded
    const head = this.#head
    const body = this.#body ?? []
    this.#reveal(!isStreaming)
    this.#state = 'open'
    this.#head = this.#body = undefined
    let willDrain = false
    try {
      for (const call of head ? [head, ...body] : body) {
        if (this.#replay(call) === false && call.name === 'write') willDrain = true
        if (!isStreaming) disguise.catchUp()
      }
    } catch {
      res.destroy()
      return
    }
    if (!isStreaming) return
    // Compression had nothing to flush when an event stream asked it to.
    res.flush?.()
    if (this.#buffered >= MAX_BUFFERED && !willDrain) res.emit('drain')
  }

  /** Drops what was held back, as if it had never been sent. */
  forget(): void {
    this.#reveal()
    for (const { args } of this.#body ?? []) answerCallback(args)
    this.#head = this.#body = undefined
    this.#state = 'armed'
  }

  /** Drops what was held back, to make way for an error. */
  discard(error: unknown): Discarded {
    const success = {
      isEnded: !!this.#disguise?.isEnded,
      head: this.#head?.args,
      sources: this.#sources ?? [],
    }
    this.#reveal()
    // A patch that the handler itself put in front has been used up by the success.
    this.#fit()
    const discarded = new Discarded(this.#res, error, success, () => this.#owner.isOpen())
    this.#state = discarded
    for (const { args } of this.#body ?? []) answerCallback(args, error)
    this.#head = this.#body = this.#sources = undefined
    return discarded
  }

  callShared(name: Name, method: Method, args: unknown[]): unknown {
    return this.#call(name, method, args, shared)
  }

  addSource(source: Readable): void {
    this.#sources ??= []
    this.#sources.push(source)
  }

  #fit(): void {
    const res = this.#res as Methods
    const front = this.#front
    res.writeHead = front.writeHead
    res.write = front.write
    res.end = front.end
    res.flushHeaders = front.flushHeaders
  }

  #wrap(): void {
    const front = {} as Methods
    for (const name of NAMES) {
      const method = this.#res[name] as Method
      front[name] = (...args) => this.#call(name, method, args, front)
    }
    this.#front = front
    this.#fit()
  }

  #call(name: Name, method: Method, args: unknown[], methods: Methods): unknown {
    const res = this.#res
    const state = this.#state
    if (state === 'open') return method.apply(res, args)
    if (typeof state !== 'string') {
      return methods === this.#front ? state.call(name, method, args) : method.apply(res, args)
    }
    if (name === 'writeHead') {
      if (state === 'armed') this.#keepHead(method, args)
      return res
    }
    if (state === 'holding') return this.#keepBody(name, method, args)
    if (this.#disguise) res.statusCode = this.#disguise.status
    else if (res.statusCode < 400 && !this.#owner.allowsSuccess()) res.statusCode = 503
    checkFirstByte(res, this.#head?.args, name, args)
    if (this.#owner.holdsFirstByte()) {
      this.#disguise ??= this.#newDisguise()
      this.#state = 'holding'
      return this.#keepBody(name, method, args)
    }
    this.#sendHead()
    return method.apply(res, args)
  }

  #keepHead(method: Method, args: unknown[]): void {
    const res = this.#res
    checkHead(res, args)
    if ((args[0] as number) < 400 && !this.#owner.allowsSuccess()) args[0] = 503
    this.#head = { name: 'writeHead', method, args }
    res.statusCode = args[0] as number
    this.#disguise = this.#newDisguise()
    this.#state = 'head'
  }

  #newDisguise(): Disguise {
    const { inner } = this
    const node = ServerResponse.prototype
    const isUnpatched =
      inner.end === node.end && inner.write === node.write && inner.writeHead === node.writeHead
    const leadsToNode = isUnpatched && this.#front === shared && this.#res.setHeader === node.setHeader
    return new Disguise(this.#res, leadsToNode, this.#owner.mayLookEnded())
  }

  #keepBody(name: Name, method: Method, args: unknown[]): unknown {
    const res = this.#res
    const disguise = this.#disguise as Disguise
    if (disguise.isEnded) {
      answerCallback(args)
      return name === 'write' ? true : res
    }
    if (this.#body === undefined) this.#body = [{ name, method, args }]
    else {
      checkChunk(res, name, args)
      this.#body.push({ name, method, args })
    }
    if (name === 'end') disguise.end()
    if (name !== 'write') return res
    this.#buffered += (args[0] as string | Uint8Array).length
    if (this.#buffered < this.#limit) return true
    this.#patience ??= setTimeout(() => this.#takeMore(), PATIENCE_MS).unref()
    return false
  }

  #takeMore(): void {
    this.#limit = MAX_BUFFERED_LATE
    if (this.#buffered < this.#limit) this.#res.emit('drain')
  }

  #sendHead(): void {
    const head = this.#head
    this.#reveal()
    this.#state = 'open'
    this.#head = undefined
    head?.method.apply(this.#res, head.args)
  }

  /** The work is stored, so a middleware's header hook that throws must not cost the client its success. */
  #replay({ method, args }: HeldCall): unknown {
    try {
      return method.apply(this.#res, args)
    } catch (error) {
      this.#owner.report(error)
      if (this.#res.headersSent) throw error
      // Such a hook runs only once.
      return method.apply(this.#res, args)
    }
  }

  #reveal(willEnd = false): void {
    if (this.#patience) clearTimeout(this.#patience)
    this.#disguise?.remove(willEnd)
    this.#disguise = undefined
  }
}
