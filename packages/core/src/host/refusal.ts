// Node checks a response as it is written, which for a held response is after the commit. These functions
// throw the same errors before it. Anything out of the ordinary is rehearsed on a spare response, so that
// the rules stay Node's own.
import { ServerResponse, validateHeaderName, validateHeaderValue } from 'node:http'
import { entriesOf, headersIndex, type Method, type Name } from './calls.js'
import { streamOf } from './connection.js'
import { ownStatusMessage } from './disguise.js'

type Strict = ServerResponse & { _hasBody?: boolean }

/** Checks the arguments of `writeHead`, and copies the headers, which Fastify goes on changing. */
export function checkHead(res: ServerResponse, args: unknown[]): void {
  const index = headersIndex(args)
  const given = args[index]
  const isList = Array.isArray(given)
  if (typeof given === 'object' && given !== null) args[index] = isList ? [...given] : { ...given }
  if (streamOf(res)) checkHttp2(res, args[0], args[index])
  else if (isList || index === 2 || !isOrdinary(res, args[0]) || !areOrdinary(args[index])) {
    spare(res, args)
  }
}

/** Checks the call that will send the first byte, after `head` if `writeHead` was called. */
export function checkFirstByte(res: Strict, head: unknown[] | undefined, name: Name, args: unknown[]): void {
  if (streamOf(res)) {
    if (!head) checkHttp2(res, res.statusCode, undefined)
    checkChunk(res, name, args)
    return
  }
  const hasOrdinaryBody =
    isOrdinaryChunk(name, args) && !res.strictContentLength && !(args[0] && isBodiless(res))
  if (hasOrdinaryBody && (head || isOrdinary(res, res.statusCode))) return
  rehearse(spare(res, head), name, args)
}

/** Checks a later call. */
export function checkChunk(res: ServerResponse, name: Name, args: unknown[]): void {
  if (!isOrdinaryChunk(name, args)) rehearse(new ServerResponse(res.req), name, args)
}

function isOrdinary(res: ServerResponse, status: unknown): boolean {
  const isKnown = typeof status === 'number' && status >= 200 && status < 600
  return isKnown && !res.statusMessage && !res.hasHeader('trailer')
}

function areOrdinary(headers: unknown): boolean {
  for (const name in headers as object) {
    const value = (headers as Record<string, unknown>)[name]
    if (typeof value !== 'string' || (name.length === 7 && name.toLowerCase() === 'trailer')) return false
    if (name !== 'content-type' && name !== 'content-length') validateHeaderName(name)
    validateHeaderValue(name, value)
  }
  return true
}

function isOrdinaryChunk(name: Name, [chunk, encoding]: unknown[]): boolean {
  if (name === 'flushHeaders' || chunk instanceof Uint8Array) return true
  if (typeof chunk !== 'string') return name === 'end' && (!chunk || typeof chunk === 'function')
  return typeof encoding !== 'string' || encoding === 'utf8'
}

function isBodiless({ statusCode, _hasBody }: Strict): boolean {
  return statusCode === 204 || statusCode === 304 || statusCode < 200 || _hasBody === false
}

/** A response like `res` that has no socket. */
function spare(res: ServerResponse, head: unknown[] | undefined): ServerResponse {
  const { server } = (res.req?.socket ?? {}) as { server?: { rejectNonStandardBodyWrites?: boolean } }
  const options = { rejectNonStandardBodyWrites: server?.rejectNonStandardBodyWrites }
  const copy: ServerResponse = Reflect.construct(ServerResponse, [res.req ?? {}, options])
  copy.statusCode = res.statusCode
  copy.statusMessage = ownStatusMessage(res) ?? ''
  copy.strictContentLength = res.strictContentLength
  for (const [name, value] of Object.entries(res.getHeaders())) copy.setHeader(name, value as string)
  if (head) (copy.writeHead as Method).apply(copy, head)
  return copy
}

function rehearse(copy: ServerResponse, name: Name, args: unknown[]): void {
  const [chunk, encoding] = args.filter((arg) => typeof arg !== 'function')
  // Only the socket would find an unknown encoding.
  if (typeof chunk === 'string' && typeof encoding === 'string') Buffer.from(' ', encoding as BufferEncoding)
  ;(copy[name] as Method).call(copy, chunk, encoding)
}

const HTTP1_ONLY = /^(upgrade|http2-settings|transfer-encoding|proxy-connection|keep-alive)$/
const SINGLE_VALUE =
  /^(content-(type|length|encoding|language|location|range)|location|etag|expires|date|age|last-modified|retry-after|x-content-type-options|access-control-(allow-credentials|max-age))$/

/** An HTTP/2 response cannot be made without a stream, so its rules are restated. */
function checkHttp2(res: ServerResponse, status: unknown, headers: unknown): void {
  if (!(Number(status) >= 200 && Number(status) < 600)) {
    throw refused('ERR_HTTP2_STATUS_INVALID', `the status ${status}`)
  }
  for (const [given, value] of [...Object.entries(res.getHeaders()), ...entriesOf(headers)]) {
    const name = String(given).toLowerCase()
    if (name === ':status') continue
    validateHeaderName(name)
    if (value === undefined || value === null) {
      throw refused('ERR_HTTP2_INVALID_HEADER_VALUE', `the header '${name}' without a value`)
    }
    if (HTTP1_ONLY.test(name)) throw refused('ERR_HTTP2_INVALID_CONNECTION_HEADERS', `the header '${name}'`)
    if (Array.isArray(value) && value.length > 1 && SINGLE_VALUE.test(name)) {
      throw refused('ERR_HTTP2_HEADER_SINGLE_VALUE', `several values for the header '${name}'`)
    }
  }
}

function refused(code: string, what: string): Error {
  return Object.assign(new TypeError(`HTTP/2 cannot send ${what}.`), { code })
}
