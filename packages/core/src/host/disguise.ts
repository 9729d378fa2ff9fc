import type { ServerResponse } from 'node:http'
import { streamOf } from './connection.js'

const DISGUISE = Symbol('scopewire.disguise')

type Disguised = ServerResponse & {
  [DISGUISE]?: Disguise | undefined
  setHeaders?: unknown
  _header?: unknown
}

// `headersSent` and `writableEnded` have to be shadowed: the fields behind Node's own getters also tell a closing
// server that the connection is idle. Deleting a shadow costs a response its hidden class, so most stay on.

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

/** Gives back its argument, so that the fields of a subclass are defined on that. */
class Onto {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: the purpose of this class
    return target
  }
}

/** Shadows with plain values. V8 defines a class field much faster than a getter. */
class Shadows extends Onto {
  headersSent = true
  writableEnded = false
}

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
  readonly #hasValues: boolean

  /** @param hasValues whether plain values will do. They lag during a call, which would mislead middleware. */
  constructor(res: Disguised, hasValues: boolean, mayLookEnded: boolean) {
    this.#mayLookEnded = mayLookEnded
    this.#res = res
    this.status = res.statusCode
    this.#statusMessage = ownStatusMessage(res)
    this.#setHeader = res.setHeader
    this.#setHeaders = res.setHeaders
    this.#appendHeader = res.appendHeader
    this.#removeHeader = res.removeHeader
    this.#hasValues = hasValues
    res.setHeader = res.setHeaders = res.appendHeader = res.removeHeader = ignored
    if (this.#hasValues) new Shadows(res)
    // The gate of an outer framework may have disguised it already.
    else if (res[DISGUISE] === undefined) {
      defineGetter.call(res, 'headersSent', headersSent)
      defineGetter.call(res, 'writableEnded', writableEnded)
    }
    res[DISGUISE] = this
  }

  get looksEnded(): boolean {
    return this.isEnded && this.#mayLookEnded
  }

  end(): void {
    this.isEnded = true
    if (this.#hasValues) (this.#res as Shadows).writableEnded = this.#mayLookEnded
  }

  /** @param willEnd whether the whole response is about to be sent, with a call of `catchUp` after each part */
  remove(willEnd: boolean): void {
    const res = this.#res
    res.statusCode = this.status
    if (ownStatusMessage(res) !== this.#statusMessage) res.statusMessage = this.#statusMessage ?? ''
    res.setHeader = this.#setHeader
    res.setHeaders = this.#setHeaders
    res.appendHeader = this.#appendHeader
    res.removeHeader = this.#removeHeader
    res[DISGUISE] = undefined
    if (willEnd) this.catchUp()
    else if (this.#hasValues)
      for (const name of ['headersSent', 'writableEnded']) Reflect.deleteProperty(res, name)
  }

  catchUp(): void {
    const res = this.#res
    if (!this.#hasValues) return
    ;(res as Shadows).headersSent = Boolean(res._header)
    ;(res as Shadows).writableEnded = res.finished
  }
}

/** HTTP/2 has none, and warns whoever asks. */
export function ownStatusMessage(res: ServerResponse): string | undefined {
  return streamOf(res) ? undefined : res.statusMessage
}
