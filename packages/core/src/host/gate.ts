import type { ServerResponse } from 'node:http'
import type { Readable } from 'node:stream'
import { noop } from '../registration/values.js'

type Method = (this: unknown, ...args: unknown[]) => unknown
type Name = (typeof GATED)[number]

export interface GateOwner {
  /** The first byte is about to go. A promise holds it back, and a rejection discards the response. */
  beforeFirstByte(): Promise<void> | undefined
  /** The response is blank again, and needs an error. */
  discarded(error: unknown): void
}

const GATED = ['writeHead', 'write', 'end', 'flushHeaders'] as const
const GATE = Symbol('scopewire.gate')
// No less than any stream's high-water mark: a replay this large makes the real stream ask for 'drain' too.
const MAX_BUFFERED = 64 * 1024

/** Holds back a response's first byte while its scope commits. Made only for scopes that have to. */
export class Gate {
  #state: 'armed' | 'head' | 'holding' | 'discarded' | 'open' = 'armed'
  readonly #res: ServerResponse
  readonly #owner: GateOwner
  readonly #methods: Partial<Record<Name, Method>> = {}
  #queue: [name: Name, method: Method, args: unknown[]][] = []
  #sources: Readable[] = []
  #afterwards: (() => void)[] = []
  #status = 200
  #buffered = 0
  #ended = false
  #reveal = noop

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

  /** Runs `action` once a pending commit has succeeded. False if none is pending. */
  defer(action: () => void): boolean {
    if (this.#state === 'holding') this.#afterwards.push(action)
    return this.#state === 'holding'
  }

  /** A success that was announced by `writeHead` alone can still be taken back. */
  dropHead(): void {
    if (this.#state !== 'head') return
    this.#reveal()
    this.#queue = []
    this.#state = 'armed'
    this.#res.statusCode = 500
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
    if (this.#state === 'discarded')
      return this.#isStale(name) ? refuse(name, args, res) : method.apply(res, args)
    if (name === 'writeHead') {
      if (this.#state !== 'armed') return res
      res.statusCode = args[0] as number
      this.#conceal('head')
      // Fastify passes the object that later calls of `reply.header` would change.
      this.#queue.push([name, method, args.map((arg) => (isPlainObject(arg) ? { ...arg } : arg))])
      return res
    }
    if (this.#state !== 'holding') {
      if (this.#state === 'head') res.statusCode = this.#status
      const committing = this.#owner.beforeFirstByte()
      if (!committing) {
        this.#open()
        return method.apply(res, args)
      }
      this.#conceal('holding')
      committing.then(() => this.#open()).catch((error) => this.#discard(error))
    }
    if (this.#ended) return refuse(name, args, res)
    this.#queue.push([name, method, args])
    this.#ended = name === 'end'
    if (name !== 'write') return res
    this.#buffered += (args[0] as { length?: number } | undefined)?.length ?? 0
    return this.#buffered < MAX_BUFFERED
  }

  /** Makes the response look sent, and deaf to changes. */
  #conceal(state: 'head' | 'holding'): void {
    const wasArmed = this.#state === 'armed'
    this.#state = state
    if (!wasArmed) return
    const res = this.#res
    const ignored = { value: () => res, writable: true }
    const disguise: PropertyDescriptorMap = {
      headersSent: { get: () => true },
      writableEnded: { get: () => this.#ended },
      setHeader: ignored,
      setHeaders: ignored,
      appendHeader: ignored,
      removeHeader: ignored,
    }
    const originals = Object.entries(disguise).map(([key, descriptor]) => {
      const original = Object.getOwnPropertyDescriptor(res, key)
      Object.defineProperty(res, key, { ...descriptor, configurable: true })
      return [key, original] as const
    })
    this.#status = res.statusCode
    this.#reveal = () => {
      this.#reveal = noop
      res.statusCode = this.#status
      // Last first: V8 keeps an object fast only if its newest property is the one deleted.
      for (const [key, original] of originals.reverse()) {
        if (original) Object.defineProperty(res, key, original)
        else Reflect.deleteProperty(res, key)
      }
    }
  }

  #open(): void {
    const res = this.#res
    this.#reveal()
    this.#state = 'open'
    let willDrain = false
    for (const [name, method, args] of this.#queue.splice(0)) {
      if (method.apply(res, args) === false && name === 'write') willDrain = true
    }
    if (this.#buffered >= MAX_BUFFERED && !willDrain && !this.#ended) res.emit('drain')
    for (const action of this.#afterwards.splice(0)) action()
  }

  #discard(error: unknown): void {
    const res = this.#res
    this.#reveal()
    this.#state = 'discarded'
    res.statusCode = 500
    for (const source of this.#sources.splice(0)) {
      source.unpipe?.(res)
      // Not yet: whoever piped it would take that for a failure of the source, and end the response.
      if (res.destroyed) source.destroy?.()
      else res.once('close', () => source.destroy?.())
    }
    for (const [name, , args] of this.#queue.splice(0)) refuse(name, args, res, error)
    this.#owner.discarded(error)
  }

  /** Whether a call belongs to the discarded response, whose writer may not have noticed. */
  #isStale(name: Name): boolean {
    const res = this.#res
    if (res.finished) return true
    const errorHasBegun = res.headersSent || res.hasHeader('content-type')
    return !this.#ended && !errorHasBegun && (name === 'write' || name === 'flushHeaders')
  }
}

/** Drops a call, but not its callback: its caller may be waiting. */
function refuse(name: Name, args: unknown[], res: ServerResponse, error?: unknown): unknown {
  const callback = args.at(-1)
  if (typeof callback === 'function') process.nextTick(callback, error)
  return name === 'write' ? true : res
}

function isPlainObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
