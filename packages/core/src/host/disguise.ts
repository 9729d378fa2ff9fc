import type { ServerResponse } from 'node:http'

const IS_ENDED = Symbol('scopewire.isEnded')

type Disguised = ServerResponse & { [IS_ENDED]?: (() => boolean) | undefined }

// Shared by all responses and never deleted: anything else costs a response its hidden class, which slows
// Node's own code for every request.
function headersSent(this: Disguised): boolean {
  return this[IS_ENDED] !== undefined || Reflect.get(Object.getPrototypeOf(this), 'headersSent', this)
}

function writableEnded(this: Disguised): boolean {
  return this[IS_ENDED]?.() ?? Reflect.get(Object.getPrototypeOf(this), 'writableEnded', this)
}

function ignored<Response>(this: Response): Response {
  return this
}

/** Makes a response look sent, and deaf to changes. Gives the function that undoes it. */
export function disguise(res: Disguised & { setHeaders?: unknown }, isEnded: () => boolean): () => void {
  const { statusCode, setHeader, setHeaders, appendHeader, removeHeader } = res
  const statusMessage = ownStatusMessage(res)
  res[IS_ENDED] = isEnded
  Object.defineProperty(res, 'headersSent', { get: headersSent, configurable: true })
  Object.defineProperty(res, 'writableEnded', { get: writableEnded, configurable: true })
  res.setHeader = res.setHeaders = res.appendHeader = res.removeHeader = ignored
  return () => {
    res[IS_ENDED] = undefined
    res.statusCode = statusCode
    if (ownStatusMessage(res) !== statusMessage) res.statusMessage = statusMessage ?? ''
    Object.assign(res, { setHeader, setHeaders, appendHeader, removeHeader })
  }
}

/** HTTP/2 has none, and warns whoever asks. */
export function ownStatusMessage(res: ServerResponse): string | undefined {
  return Object.hasOwn(res, 'statusMessage') ? res.statusMessage : undefined
}
