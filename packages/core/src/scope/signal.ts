import type { Store } from './store.js'

const reasons = {
  client: 'The client closed the connection.',
  timeout: 'The handler ran out of time, and the server has answered in its place.',
  shutdown: 'The server is shutting down and has stopped waiting for this work.',
}

/** Made on first use: most scopes never ask for one. */
export function signalOf(store: Store): AbortSignal {
  const { rare } = store
  if (!rare.controller) {
    rare.controller = new AbortController()
    if (store.aborted) fire(store)
  }
  const { signal } = rare.controller
  return rare.parent ? AbortSignal.any([signal, signalOf(rare.parent)]) : signal
}

export function abort(store: Store, cause: keyof typeof reasons): void {
  if (store.aborted) return
  store.aborted = cause
  for (const child of store.ifRare?.children ?? []) abort(child, cause)
  fire(store)
}

function fire({ ifRare, aborted }: Store): void {
  if (aborted) ifRare?.controller?.abort(new DOMException(reasons[aborted], 'AbortError'))
}
