import type { EventEmitter } from 'node:events'
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import { streamOf } from './connection.js'

/** A socket, or an HTTP/2 stream or session. */
interface Timed {
  readonly timeout?: number | undefined
  setTimeout(ms: number): unknown
}

// Pipelined requests share a socket, and streams a session.
const paused = new WeakMap<Timed, { ms: number; count: number }>()
let pauses = 0

/**
 * A connection that waits for a commit looks idle, and `server.timeout` and its like would reset it.
 * Stops those timers. Gives the function that starts them again, if there were any.
 */
export function pauseIdleTimeouts(req: IncomingMessage, res: ServerResponse): (() => void) | undefined {
  const stream = streamOf(res) as (Timed & { session?: Timed }) | undefined
  if (stream === undefined) return pause(req.socket)
  const [own, shared] = [pause(stream), pause(stream.session)]
  return () => {
    own?.()
    shared?.()
  }
}

function pause(timed: Timed | undefined): (() => void) | undefined {
  if (!timed || (!timed.timeout && (pauses === 0 || !paused.has(timed)))) return undefined
  const entry = paused.get(timed) ?? { ms: 0, count: 0 }
  entry.ms = timed.timeout || entry.ms
  entry.count++
  pauses++
  paused.set(timed, entry)
  timed.setTimeout(0)
  return () => {
    pauses--
    if (--entry.count > 0) return
    paused.delete(timed)
    if (!timed.timeout) timed.setTimeout(entry.ms)
  }
}

const patchedServers = new WeakSet<EventEmitter>()
const uploading = new WeakMap<object, ServerResponse>()

/**
 * `server.requestTimeout` answers 408 to a request whose body is still arriving, even if the application did not
 * need the rest. For this request, it closes the connection after the response instead.
 */
export function postponeRequestTimeout(req: IncomingMessage, res: ServerResponse): void {
  if (req.complete || !(req.headers['content-length'] || req.headers['transfer-encoding'])) return
  const server = (req.socket as { server?: EventEmitter } | undefined)?.server
  if (!server || streamOf(res)) return
  uploading.set(req.socket, res)
  if (patchedServers.has(server)) return
  patchedServers.add(server)
  const { emit } = server
  // Listeners cannot stop each other, and any of them may destroy the socket.
  server.emit = (event, ...args) => {
    const isTimeout = event === 'clientError' && args[0]?.code === 'ERR_HTTP_REQUEST_TIMEOUT'
    const owed = isTimeout ? uploading.get(args[1]) : undefined
    if (!owed || owed.writableFinished) return emit.call(server, event, ...args)
    owed.once('close', () => (args[1] as Socket).destroySoon())
    return true
  }
}
