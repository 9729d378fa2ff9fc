import type { Request } from 'express'

/**
 * An error thrown after the response makes Express's last handler destroy the socket, which would lose a response
 * that is waiting for its commit. `postpone` is offered that call, and says whether it has taken it.
 */
export function spareSocket(req: Request, postpone: (destroy: () => void) => boolean): void {
  const { socket } = req
  let { next } = req
  Object.defineProperty(req, 'next', {
    configurable: true,
    get: () => next,
    set(value) {
      next = value
      // The outermost router clears `next`, then calls that handler at once.
      if (value !== undefined || Object.hasOwn(socket, 'destroy')) return
      const restore = () => Reflect.deleteProperty(socket, 'destroy')
      process.nextTick(restore)
      socket.destroy = (error) => {
        restore()
        return !error && postpone(() => socket.destroy()) ? socket : socket.destroy(error)
      }
    },
  })
}
