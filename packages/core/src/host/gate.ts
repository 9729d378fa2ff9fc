import { type ServerResponse, validateHeaderName, validateHeaderValue } from 'node:http'
import type { Readable } from 'node:stream'
import { noop } from '../registration/values.js'
import { answerCallback, Discarded, type Method, type Name } from './discarded.js'
import { disguise } from './disguise.js'

interface GateOwner {
  /** The first byte is about to go. A promise holds it back, and a rejection discards the response. */
  beforeFirstByte(): Promise<void> | undefined
  /** The response is being held back. Gives what to call if it is discarded, and so needs an error. */
  holding(): (error: unknown) => void
  /** Whether the scope still waits for work, which may be a writer that waits for 'drain'. */
  isOpen(): boolean
}

const GATED: Name[] = ['writeHead', 'write', 'end', 'flushHeaders']
const GATE = Symbol('scopewire.gate')
// No less than any stream's high-water mark: a replay this large makes the real stream ask for 'drain' too.
const MAX_BUFFERED = 64 * 1024

/** Holds back a response's first byte while its scope commits. Made only for scopes that have to. */
export class Gate {
  #state: 'armed' | 'head' | 'holding' | 'open' | Discarded = 'armed'
  readonly #res: ServerResponse
  readonly #owner: GateOwner
  readonly #methods: Partial<Record<Name, Method>> = {}
  #queue: [name: Name, method: Method, args: unknown[]][] = []
  #sources: Readable[] = []
  #afterwards: (() => void)[] = []
  #status = 200
  #buffered = 0
  #ended = false
  #undisguise = noop

  // Accessors, so that middleware which patches these later (compression) still ends up behind the gate.
  static readonly #accessors = Object.fromEntries(
    GATED.map((name): [Name, PropertyDescriptor] => [
      name,
      {
        configurable: true,
        get(this: { [GATE]: Gate }) {
          return this[GATE].#methods[name]
        },
        set(this: { [GATE]: Gate }, method: Method) {
          this[GATE].#guard(name, method)
        },
      },
    ]),
  )

  constructor(res: ServerResponse, owner: GateOwner) {
    this.#res = res
    this.#owner = owner
    for (const name of GATED) this.#guard(name, res[name] as Method)
    Object.defineProperties(Object.assign(res, { [GATE]: this }), Gate.#accessors)
    res.on('pipe', (source) => this.#sources.push(source))
  }

  /** Runs `action` once a pending commit is over. False if none is pending. */
  defer(action: () => void): boolean {
    if (this.#state === 'holding') this.#afterwards.push(action)
    return this.#state === 'holding'
  }

  /** The work has failed, so a success that is on its way, and has no byte out yet, must not arrive as one. */
  retract(hasBody: boolean): void {
    const res = this.#res
    if (this.#state !== 'head' && this.#state !== 'armed') return
    const isUnderWay = this.#state === 'head' || hasBody || this.#sources.length > 0 || res.statusCode !== 200
    this.#reveal()
    this.#queue = []
    this.#state = 'armed'
    for (const source of this.#sources.splice(0)) {
      source.unpipe?.(res)
      res.once('close', () => source.destroy?.())
    }
    if (isUnderWay && res.statusCode < 400) res.statusCode = 500
  }

  /** With the client gone, there is nothing left to protect. */
  standDown(): void {
    if (this.#state === 'armed' || this.#state === 'head') this.#open()
  }

  #guard(name: Name, method: Method): void {
    const gate = this
    this.#methods[name] = function (...args) {
      return gate.#state === 'open' ? method.apply(this, args) : gate.#intercept(name, method, args)
    }
  }

  #intercept(name: Name, method: Method, args: unknown[]): unknown {
    const res = this.#res
    if (this.#state instanceof Discarded) return this.#state.call(name, method, args)
    if (name === 'writeHead') {
      if (this.#state !== 'armed') return res
      this.#queue.push([name, method, args.map(snapshot)])
      res.statusCode = args[0] as number
      this.#conceal('head')
      return res
    }
    if (this.#state !== 'holding' && !this.#hold()) return method.apply(res, args)
    if (this.#ended) {
      answerCallback(args)
      return name === 'write' ? true : res
    }
    this.#queue.push([name, method, args])
    this.#ended = name === 'end'
    if (name !== 'write') return res
    this.#buffered += (args[0] as { length?: number } | undefined)?.length ?? 0
    return this.#buffered < MAX_BUFFERED
  }

  /** Passes the commit point. False if the response need not wait. */
  #hold(): boolean {
    if (this.#state === 'head') this.#res.statusCode = this.#status
    const committing = this.#owner.beforeFirstByte()
    if (!committing) {
      this.#open()
      return false
    }
    this.#conceal('holding')
    const sendError = this.#owner.holding()
    committing
      .then(() => this.#open())
      // In a turn of its own, so that what the handler's return sets off still finds the response sent.
      .catch((error) => setImmediate(() => this.#discard(error, sendError)))
    return true
  }

  #conceal(state: 'head' | 'holding'): void {
    if (this.#state === 'armed') {
      this.#status = this.#res.statusCode
      this.#undisguise = disguise(this.#res, () => this.#ended)
    }
    this.#state = state
  }

  #reveal(): void {
    this.#undisguise()
    this.#undisguise = noop
  }

  #open(): void {
    const res = this.#res as ServerResponse & { flush?: () => void }
    const isStreaming = this.#state === 'holding' && !this.#ended
    this.#reveal()
    this.#state = 'open'
    let willDrain = false
    for (const [name, method, args] of this.#queue.splice(0)) {
      if (method.apply(res, args) === false && name === 'write') willDrain = true
    }
    // Compression had nothing to flush when an event stream asked it to.
    if (isStreaming) res.flush?.()
    if (isStreaming && this.#buffered >= MAX_BUFFERED && !willDrain) res.emit('drain')
    this.#resume()
  }

  #discard(error: unknown, sendError: (error: unknown) => void): void {
    this.#reveal()
    this.#state = new Discarded(this.#res, error, this.#ended, this.#sources.splice(0), this.#owner.isOpen)
    for (const [, , args] of this.#queue.splice(0)) answerCallback(args, error)
    sendError(error)
    this.#resume()
  }

  #resume(): void {
    for (const action of this.#afterwards.splice(0)) action()
  }
}

/** Copies the headers, which Fastify goes on changing. Node would refuse bad ones only after the commit. */
function snapshot(arg: unknown): unknown {
  if (typeof arg !== 'object' || arg === null || Array.isArray(arg)) return arg
  for (const [name, value] of Object.entries(arg)) {
    if (name.startsWith(':') || value === undefined) continue
    validateHeaderName(name)
    validateHeaderValue(name, value)
  }
  return { ...arg }
}
