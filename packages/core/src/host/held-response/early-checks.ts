// Node checks a status, a header or a body as it is written. A held response is only written after the commit, which
// is too late to tell the handler. These functions raise the same errors at the handler's own call. Anything unusual
// is tried on a spare response that has no socket, so that the rules and the messages stay Node's own.
import { ServerResponse, validateHeaderName, validateHeaderValue } from 'node:http'
import { streamOf } from '../connection.js'
import { answerCallback, headersIndex, type Method, type MethodName } from './held-calls.js'
import { checkHttp2 } from './http2-checks.js'
import { type HeaderChange, ownStatusMessage } from './sent-look.js'

/** `_hasBody` is false for the response to a HEAD request. */
type NodeResponse = ServerResponse & { _hasBody?: boolean }

/** Checks the arguments of `writeHead`. It also copies the headers, because Fastify goes on changing that object. */
export function checkHead(res: ServerResponse, args: unknown[]): void {
  const index = headersIndex(args)
  const given = args[index]
  const isList = Array.isArray(given)
  if (typeof given === 'object' && given !== null) args[index] = isList ? [...given] : { ...given }
  if (streamOf(res)) checkHttp2(res, args[0], args[index])
  else if (isList || index === 2 || !isOrdinaryHead(res, args[0]) || !areOrdinaryHeaders(args[index])) {
    spareFor(res, args)
  }
}

/**
 * Checks the call that will send the first byte.
 * @param head the arguments of an earlier `writeHead`
 * @returns the spare response, if the later calls have to be tried on the same one
 */
export function checkFirstByte(
  res: NodeResponse,
  head: unknown[] | undefined,
  name: MethodName,
  args: unknown[],
): ServerResponse | undefined {
  if (streamOf(res)) {
    if (!head) checkHttp2(res, res.statusCode, undefined)
    checkChunk(res, undefined, name, args)
    return undefined
  }
  const limitsBody = res.strictContentLength || (isBodiless(res) && (name !== 'end' || Boolean(args[0])))
  if (!limitsBody && isOrdinaryChunk(name, args) && (head || isOrdinaryHead(res, res.statusCode)))
    return undefined
  const spare = spareFor(res, head)
  tryOn(spare, name, args)
  return limitsBody ? spare : undefined
}

/** Checks a later call. `spare` is what `checkFirstByte` gave. */
export function checkChunk(
  res: ServerResponse,
  spare: ServerResponse | undefined,
  name: MethodName,
  args: unknown[],
): void {
  if (spare || !isOrdinaryChunk(name, args)) tryOn(spare ?? new ServerResponse(res.req), name, args)
}

/**
 * Fails a write that follows `end`. Node also emits the error on the response, where it ends the process if nobody
 * listens. But Node stops doing so once the response has closed, which it may have by now if there were no commit.
 * So only existing listeners are told.
 */
export function refuseWriteAfterEnd(res: ServerResponse, name: MethodName, args: unknown[]): void {
  if (name === 'write') checkChunk(res, undefined, name, args)
  const error = Object.assign(new Error('write after end'), { code: 'ERR_STREAM_WRITE_AFTER_END' })
  answerCallback(args, error)
  process.nextTick(() => res.listenerCount('error') > 0 && res.emit('error', error))
}

/** The error that Node throws for a change of the headers after they were sent. */
export function headersSentError(res: ServerResponse, change: HeaderChange): Error {
  const [code, message] = streamOf(res)
    ? ['ERR_HTTP2_HEADERS_SENT', 'Response has already been initiated.']
    : ['ERR_HTTP_HEADERS_SENT', `Cannot ${change} headers after they are sent to the client`]
  return Object.assign(new Error(message), { code })
}

function isOrdinaryHead(res: ServerResponse, status: unknown): boolean {
  const isKnown = typeof status === 'number' && status >= 200 && status < 600
  return isKnown && !res.statusMessage && !res.hasHeader('trailer')
}

function areOrdinaryHeaders(headers: unknown): boolean {
  for (const name in headers as object) {
    const value = (headers as Record<string, unknown>)[name]
    if (typeof value !== 'string' || (name.length === 7 && name.toLowerCase() === 'trailer')) return false
    // Nearly every response has these two, and their names are known to be valid.
    if (name !== 'content-type' && name !== 'content-length') validateHeaderName(name)
    validateHeaderValue(name, value)
  }
  return true
}

function isOrdinaryChunk(name: MethodName, [chunk, encoding]: unknown[]): boolean {
  if (name === 'flushHeaders' || chunk instanceof Uint8Array) return true
  if (typeof chunk !== 'string') return name === 'end' && (!chunk || typeof chunk === 'function')
  return typeof encoding !== 'string' || encoding === 'utf8'
}

function isBodiless({ statusCode, _hasBody }: NodeResponse): boolean {
  return statusCode === 204 || statusCode === 304 || statusCode < 200 || _hasBody === false
}

/** A response like `res` that has no socket, on which `writeHead` has been called with `head`. */
function spareFor(res: ServerResponse, head: unknown[] | undefined): ServerResponse {
  const { server } = (res.req?.socket ?? {}) as { server?: { rejectNonStandardBodyWrites?: boolean } }
  const options = { rejectNonStandardBodyWrites: server?.rejectNonStandardBodyWrites }
  const spare: ServerResponse = Reflect.construct(ServerResponse, [res.req ?? {}, options])
  spare.statusCode = res.statusCode
  spare.statusMessage = ownStatusMessage(res) ?? ''
  spare.strictContentLength = res.strictContentLength
  for (const [name, value] of Object.entries(res.getHeaders())) spare.setHeader(name, value as string)
  if (head) (spare.writeHead as Method).apply(spare, head)
  return spare
}

function tryOn(spare: ServerResponse, name: MethodName, args: unknown[]): void {
  const [chunk, encoding] = args.filter((arg) => typeof arg !== 'function')
  // Node leaves an unknown encoding for the socket to find, and the spare response has none.
  if (typeof chunk === 'string' && typeof encoding === 'string') Buffer.from(' ', encoding as BufferEncoding)
  ;(spare[name] as Method).call(spare, chunk, encoding)
}
