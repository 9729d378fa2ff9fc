import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'

/** Calls `listener` when the response or its connection closes. False if that has happened already. */
export function onClose(req: IncomingMessage, res: ServerResponse, listener: () => void): boolean {
  if (res.destroyed || (res as { stream?: { destroyed: boolean } }).stream?.destroyed) return false
  if (res.socket === null && req.socket) {
    if (req.socket.destroyed) return false
    const waiting = queuedOn(req.socket).add(listener)
    res.once('socket', () => waiting.delete(listener))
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

/** Whether the response was complete when it closed. */
export function wasEnded(res: ServerResponse): boolean {
  // Not `writableEnded`, which HTTP/2 also sets on a cancelled stream. A queued response was never sent.
  return res.finished && (res.socket !== null || res.destroyed)
}

/** Calls `listener` on any attempt to answer a response whose client has left. */
export function onAnswer(res: ServerResponse, listener: () => void): void {
  for (const name of ['writeHead', 'write', 'end', 'destroy'] as const) {
    const method = res[name] as (...args: unknown[]) => never
    res[name] = function (this: unknown, ...args: unknown[]) {
      listener()
      return method.apply(this, args)
    }
  }
  res.on('pipe', listener)
}
