import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Http2Stream } from 'node:http2'
import type { Socket } from 'node:net'
import type { Readable } from 'node:stream'

export const streamOf = (res: ServerResponse) => (res as { stream?: Http2Stream }).stream

/** Whether no HTTP server is behind the response, as under `app.inject()` and serverless adapters. */
export function isSimulated(req: IncomingMessage, res: ServerResponse): boolean {
  return req.httpVersionMajor !== 2 && !((res.socket ?? req.socket) as { parser?: unknown } | null)?.parser
}

/** Calls `listener`, perhaps twice, when the response or its connection closes. False if it has closed already. */
export function onClose(req: IncomingMessage, res: ServerResponse, listener: () => void): boolean {
  if (req.httpVersionMajor === 2) {
    if (streamOf(res)?.destroyed) return false
    // On HTTP/2, Node emits no 'close' on the response to a cancelled HEAD request until `end` is called.
    if (req.method === 'HEAD') streamOf(res)?.on('close', listener)
  } else if (res.destroyed) return false
  else if (res.socket === null && req.socket) {
    if (req.socket.destroyed) return false
    const waiting = queuedOn(req.socket).add(listener)
    res.once('close', () => waiting.delete(listener))
  }
  if (isSimulated(req, res)) {
    // The simulated response of a serverless adapter may never emit 'close'. See test/conformance/simulated.test.ts.
    if (res.finished) return false
    res.once('finish', () => process.nextTick(listener))
  }
  res.on('close', listener)
  return true
}

const queues = new WeakMap<Socket, Set<() => void>>()

/** A pipelined response that is waiting its turn hears nothing when the socket closes. */
function queuedOn(socket: Socket): Set<() => void> {
  const known = queues.get(socket)
  if (known) return known
  const waiting = new Set<() => void>()
  queues.set(socket, waiting)
  socket.once('close', () => {
    for (const listener of waiting) listener()
  })
  return waiting
}

/** Whether nothing more can reach the client. Node announces that a turn or more later. */
export function isCutOff(req: IncomingMessage, res: ServerResponse): boolean {
  const stream = streamOf(res)
  if (stream) return stream.destroyed || stream.closed
  const socket = res.socket ?? req.socket
  return res.destroyed || socket?.destroyed === true || socket?.writableEnded === true
}

/** Whether the response was complete when it closed. */
export function wasEnded(req: IncomingMessage, res: ServerResponse): boolean {
  // Not `writableEnded`, which HTTP/2 also sets on a cancelled stream. A queued response was never sent.
  return (
    res.finished &&
    (res.destroyed || res.socket !== null || (isSimulated(req, res) && !req.socket?.destroyed))
  )
}

/** Whether a stream is piped into the response, even if it has given nothing yet. */
export function isPiped(res: ServerResponse): boolean {
  return res.listeners('unpipe').some((listener) => !ourListeners.has(listener))
}

const ourListeners = new WeakSet<object>()

/** Listens for 'unpipe' in a way that `isPiped` does not take for a pipe's own listener. */
export function onUnpipe(res: ServerResponse, listener: (source: Readable) => void): void {
  ourListeners.add(listener)
  res.on('unpipe', listener)
}

/** Calls `listener` on any attempt to answer a response that can no longer take one. */
export function onAnswer(res: ServerResponse, listener: () => void): void {
  for (const name of ['writeHead', 'write', 'end', 'destroy', 'setHeader'] as const) {
    const method = res[name] as (...args: unknown[]) => never
    res[name] = function (this: unknown, ...args: unknown[]) {
      // On a response that has gone, an answer gets no further than its first header.
      if (name !== 'setHeader' || res.headersSent) listener()
      return method.apply(this, args)
    }
  }
  res.on('pipe', listener)
}

/** Calls `listener` when code asks whether a response that has gone is sent. */
export function onHeadersSentRead(res: ServerResponse, listener: () => void): void {
  if (!res.finished) return
  const get = () => {
    listener()
    return true
  }
  Object.defineProperty(res, 'headersSent', { configurable: true, get })
}
