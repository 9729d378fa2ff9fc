import type { ServerResponse } from 'node:http'
import { streamOf } from './connection.js'

const DISGUISE = Symbol('scopewire.disguise')

type Disguised = ServerResponse & { [DISGUISE]?: Disguise | undefined; setHeaders?: unknown }

// Shared by all responses and never deleted: anything else costs a response its hidden class, which slows
// Node's own code for every request. They must be accessors: the fields behind Node's own also tell a
// closing server that the connection is idle.
function headersSent(this: Disguised): boolean {
  return this[DISGUISE] !== undefined || Reflect.get(Object.getPrototypeOf(this), 'headersSent', this)
}

function writableEnded(this: Disguised): boolean {
  return this[DISGUISE]?.looksEnded ?? Reflect.get(Object.getPrototypeOf(this), 'writableEnded', this)
}

/** Takes half the time of `Object.defineProperty`. */
const defineGetter = Reflect.get(Object.prototype, '__defineGetter__') as (
  name: string,
  get: () => boolean,
) => void

function ignored<Response>(this: Response): Response {
  return this
}

/** Makes a response that is being held back look sent, and deaf to changes. */
export class Disguise {
  isEnded = false
  status: number
  readonly #res: Disguised
  readonly #statusMessage: string | undefined
  readonly #setHeader: Disguised['setHeader']
  readonly #setHeaders: Disguised['setHeaders']
  readonly #appendHeader: Disguised['appendHeader']
  readonly #removeHeader: Disguised['removeHeader']
  readonly #mayLookEnded: boolean

  constructor(res: Disguised, mayLookEnded: boolean) {
    this.#mayLookEnded = mayLookEnded
    this.#res = res
    this.status = res.statusCode
    this.#statusMessage = ownStatusMessage(res)
    this.#setHeader = res.setHeader
    this.#setHeaders = res.setHeaders
    this.#appendHeader = res.appendHeader
    this.#removeHeader = res.removeHeader
    res[DISGUISE] = this
    res.setHeader = res.setHeaders = res.appendHeader = res.removeHeader = ignored
    defineGetter.call(res, 'headersSent', headersSent)
    defineGetter.call(res, 'writableEnded', writableEnded)
  }

  get looksEnded(): boolean {
    return this.isEnded && this.#mayLookEnded
  }

  remove(): void {
    const res = this.#res
    res[DISGUISE] = undefined
    res.statusCode = this.status
    if (ownStatusMessage(res) !== this.#statusMessage) res.statusMessage = this.#statusMessage ?? ''
    res.setHeader = this.#setHeader
    res.setHeaders = this.#setHeaders
    res.appendHeader = this.#appendHeader
    res.removeHeader = this.#removeHeader
  }
}

/** HTTP/2 has none, and warns whoever asks. */
export function ownStatusMessage(res: ServerResponse): string | undefined {
  return streamOf(res) ? undefined : res.statusMessage
}
