import type { Context } from './core.js'
import { noConnection } from './errors.js'

/** Most waits are shorter than this, and so never pay for the scope's AbortSignal. */
const SHORT_WAIT_MS = 25

export function waitForConnection<Connection>(
  connecting: Promise<Connection>,
  context: Context,
  timeoutMs: number,
  holdsAnother: () => boolean,
): Promise<Connection> {
  return waitFor(connecting, context, timeoutMs, () =>
    holdsAnother()
      ? 'This request already holds one from the same pool, so requests like it can wait for each other. ' +
        "Use that transaction, or 'await scope.commit()' before starting another."
      : 'The pool is busy, or the database is not answering.',
  )
}

/** For the function of an option, which may be async or ask for async services. */
export function waitForServices<Result>(
  calling: PromiseLike<Result>,
  context: Context,
  timeoutMs: number,
  option: 'ambient' | 'settings',
): Promise<Result> {
  const why = () =>
    `Its function for '${option}' has not finished. If a service that it asks for sends a statement itself, ` +
    'that waits for the function: give that service a client of its own.'
  return waitFor(calling, context, timeoutMs, why)
}

/** Gives up on `waiting` when the client leaves or the time is up. No pool can cancel the request itself. */
function waitFor<Result>(
  waiting: PromiseLike<Result>,
  context: Context,
  timeoutMs: number,
  why: () => string,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    const deadline = performance.now() + timeoutMs
    let signal: AbortSignal | undefined
    let timer = setTimeout(watch, Math.min(SHORT_WAIT_MS, timeoutMs))

    function watch() {
      timer = setTimeout(timeOut, Math.max(1, deadline - performance.now()))
      signal = context.signal()
      if (signal.aborted) leave()
      else signal.addEventListener('abort', leave)
    }
    function timeOut() {
      fail(noConnection(context.label, ` within ${timeoutMs} ms. ${why()}`))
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

    waiting.then((result) => {
      stop()
      resolve(result)
    }, fail)
  })
}
