import type { Context } from './core.js'
import { noConnection } from './errors.js'
import { LONGEST_TIMER_MS } from './options.js'

/** Most waits are shorter than this, and so never pay for the scope's AbortSignal. */
const SHORT_WAIT_MS = 25

/** Gives up on `connecting` when the client leaves or the time is up. No pool can cancel the request itself. */
export function waitFor<Connection>(
  connecting: Promise<Connection>,
  context: Context,
  timeoutMs: number,
  holdsAnother: () => boolean,
): Promise<Connection> {
  return new Promise((resolve, reject) => {
    const deadline = performance.now() + timeoutMs
    let signal: AbortSignal | undefined
    let timer = setTimeout(watch, Math.min(SHORT_WAIT_MS, timeoutMs))

    function watch() {
      timer = setTimeout(timeOut, Math.max(1, Math.min(deadline - performance.now(), LONGEST_TIMER_MS)))
      signal = context.signal()
      if (signal.aborted) leave()
      else signal.addEventListener('abort', leave)
    }
    function timeOut() {
      const why = holdsAnother()
        ? 'This request already holds one from the same pool, so requests like it can wait for each other. ' +
          "Use that transaction, or 'await scope.commit()' before starting another."
        : 'The pool is busy, or the database is not answering.'
      fail(noConnection(context.label, ` within ${timeoutMs} ms. ${why}`))
    }
    function leave() {
      fail(noConnection(context.label, ' before its request was aborted.', { cause: signal?.reason }))
    }
    function fail(error: unknown) {
      stop()
      reject(error)
    }
    function stop() {
      clearTimeout(timer)
      signal?.removeEventListener('abort', leave)
    }

    connecting.then((connection) => {
      stop()
      resolve(connection)
    }, fail)
  })
}
