// Makes a response that the gate is holding look sent, as Node's would at the same point: `headersSent` and
// `writableEnded` are true, a change of the headers throws, and a change of the status has no effect.
//
// Node computes those two properties from `_header` and `finished`. We cannot set these fields instead, because
// `server.close()` would then take the connection for idle and cut it during the commit. So the response gets
// properties of its own, which hide Node's getters. Deleting them again would slow V8 down, so most stay on.
import type { ServerResponse } from 'node:http'
import { streamOf } from '../connection.js'

const LOOK = Symbol('scopewire.sentLook')

type HeldResponse = ServerResponse & {
  [LOOK]?: SentLook | undefined
  setHeaders?: unknown
  _implicitHeader?: unknown
  _header?: unknown
  _trailer?: unknown
}

/** The word in Node's message "Cannot … headers after they are sent to the client". */
export type HeaderChange = 'set' | 'append' | 'remove' | 'write'

interface ChangeListener {
  /** Code has tried to change the headers. This throws, unless the change is to be ignored. */
  refuseHeaderChange(change: HeaderChange): void
}

function headersSent(this: HeldResponse): boolean {
  return this[LOOK] !== undefined || Reflect.get(Object.getPrototypeOf(this), 'headersSent', this)
}

function writableEnded(this: HeldResponse): boolean {
  return this[LOOK]?.looksEnded ?? Reflect.get(Object.getPrototypeOf(this), 'writableEnded', this)
}

/** Takes half the time of `Object.defineProperty`. */
const defineGetter = Reflect.get(Object.prototype, '__defineGetter__') as (
  name: string,
  get: () => boolean,
) => void

/** A constructor that returns an object makes it the `this` of a subclass, whose fields are then defined on it. */
class ReturnsItsArgument {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: the purpose of this class
    return target
  }
}

/** `new SentFields(res)` defines these on `res`. V8 defines a class field much faster than a getter. */
class SentFields extends ReturnsItsArgument {
  headersSent = true
  writableEnded = false
}

function refusing(change: HeaderChange) {
  return function <Response extends HeldResponse>(this: Response): Response {
    this[LOOK]?.listener.refuseHeaderChange(change)
    return this
  }
}

const refuseToSet = refusing('set')
const refuseToAppend = refusing('append')
const refuseToRemove = refusing('remove')

// express-session calls `_implicitHeader()` whenever `_header` is empty, as it still is on a held response. That
// would count as a second `writeHead`. See "middleware that reads _header" in held-like-node.test.ts.
function skipImplicitHeader(): void {}

export class SentLook {
  readonly listener: ChangeListener
  /** Whether the application has called `end`. */
  isEnded = false
  /** The status that the client will get, whatever is assigned to `res.statusCode` from now on. */
  readonly status: number
  readonly #res: HeldResponse
  readonly #statusMessage: string | undefined
  readonly #setHeader: HeldResponse['setHeader']
  readonly #setHeaders: HeldResponse['setHeaders']
  readonly #appendHeader: HeldResponse['appendHeader']
  readonly #removeHeader: HeldResponse['removeHeader']
  readonly #implicitHeader: unknown
  readonly #mayLookEnded: boolean
  readonly #usesFields: boolean
  #trailersAtEnd: unknown

  /**
   * @param usesFields whether plain fields will do in place of getters. Fields are only brought up to date between
   * the replayed calls, which would mislead middleware that reads them from inside a patched `write` or `end`.
   */
  constructor(res: HeldResponse, listener: ChangeListener, usesFields: boolean, mayLookEnded: boolean) {
    this.listener = listener
    this.#mayLookEnded = mayLookEnded
    this.#res = res
    this.status = res.statusCode
    this.#statusMessage = ownStatusMessage(res)
    this.#setHeader = res.setHeader
    this.#setHeaders = res.setHeaders
    this.#appendHeader = res.appendHeader
    this.#removeHeader = res.removeHeader
    this.#implicitHeader = res._implicitHeader
    this.#usesFields = usesFields
    res.setHeader = res.setHeaders = refuseToSet
    res.appendHeader = refuseToAppend
    res.removeHeader = refuseToRemove
    res._implicitHeader = skipImplicitHeader
    if (usesFields) new SentFields(res)
    // When one framework runs inside another, the other one's gate may have defined the getters already.
    else if (res[LOOK] === undefined) {
      defineGetter.call(res, 'headersSent', headersSent)
      defineGetter.call(res, 'writableEnded', writableEnded)
    }
    res[LOOK] = this
  }

  get looksEnded(): boolean {
    return this.isEnded && this.#mayLookEnded
  }

  markEnded(): void {
    this.isEnded = true
    this.#trailersAtEnd = this.#res._trailer
    if (this.#usesFields) (this.#res as SentFields).writableEnded = this.#mayLookEnded
  }

  /** @param willEnd whether the whole response is about to be replayed, with `updateFields` after each call */
  remove(willEnd: boolean): void {
    const res = this.#res
    res.statusCode = this.status
    if (ownStatusMessage(res) !== this.#statusMessage) res.statusMessage = this.#statusMessage ?? ''
    if (this.#trailersAtEnd !== undefined) res._trailer = this.#trailersAtEnd
    res.setHeader = this.#setHeader
    res.setHeaders = this.#setHeaders
    res.appendHeader = this.#appendHeader
    res.removeHeader = this.#removeHeader
    res._implicitHeader = this.#implicitHeader
    res[LOOK] = undefined
    if (willEnd) this.updateFields()
    else if (this.#usesFields)
      for (const name of ['headersSent', 'writableEnded']) Reflect.deleteProperty(res, name)
  }

  /** Gives the plain fields the values that Node's getters would give. */
  updateFields(): void {
    const res = this.#res
    if (!this.#usesFields) return
    ;(res as SentFields).headersSent = Boolean(res._header)
    ;(res as SentFields).writableEnded = res.finished
  }
}

/** An HTTP/2 response has no status message, and Node prints a warning if it is read. */
export function ownStatusMessage(res: ServerResponse): string | undefined {
  return streamOf(res) ? undefined : res.statusMessage
}
