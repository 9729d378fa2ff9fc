import type { Scope } from './scope.js'

// Controllers are made on first use: most scopes never ask for a signal.

const reasons = {
  client: 'The client closed the connection.',
  timeout: 'The handler ran out of time, and the server has answered in its place.',
  shutdown: 'The server is shutting down and has stopped waiting for this work.',
  closing: 'The server is shutting down.',
}

const reasonFor = (cause: keyof typeof reasons) => new DOMException(reasons[cause], 'AbortError')

export function abortSignalOf(scope: Scope): AbortSignal {
  scope.signals ??= {}
  scope.signals.abort ??= new AbortController()
  if (scope.aborted) scope.signals.abort.abort(reasonFor(scope.aborted))
  const { signal } = scope.signals.abort
  return scope.parent ? AbortSignal.any([signal, abortSignalOf(scope.parent)]) : signal
}

export function abort(scope: Scope, cause: NonNullable<Scope['aborted']>): void {
  if (scope.aborted) return
  scope.aborted = cause
  for (const child of scope.children ?? []) abort(child, cause)
  for (const { node, pendingHooks } of scope.kept ?? []) node.hooks?.abort?.(pendingHooks?.instance)
  scope.signals?.abort?.abort(reasonFor(cause))
}

/** Each scope has its own, so that listeners that a request leaves behind do not pile up on the root. */
export function closingSignalOf(scope: Scope): AbortSignal {
  scope.signals ??= {}
  scope.signals.closing ??= new AbortController()
  for (let step: Scope | undefined = scope; step; step = step.parent) {
    if (step.signals?.isClosing || scope.root.signals?.isClosing) beginClosing(scope)
  }
  return scope.signals.closing.signal
}

export function beginClosing(scope: Scope): void {
  scope.signals ??= {}
  scope.signals.isClosing = true
  scope.signals.closing?.abort(reasonFor('closing'))
}
