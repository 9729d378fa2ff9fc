// Finds the handlers of `injector<typeof root>()` that an app uses, so that they can be checked at its first request.

import type { Injection } from 'scopewire/host'
import { type App, routerOf } from './watch.js'

// These are enumerable string keys, because OpenTelemetry's wrapper of a layer forwards only those.
/** On a handler: its `Injection`. */
export const INJECTION = '~scopewire.injection'
/** On `scopePerRequest`: the root or container that it serves. */
export const SOURCE = '~scopewire.source'

/** The parts of a router, a route, an app or a handler that lead to further handlers. */
interface Part {
  readonly stack?: { handle?: Part; route?: Part }[]
  readonly params?: Record<string, Part[]>
  readonly settings?: unknown
  readonly [INJECTION]?: Injection
  readonly [SOURCE]?: object
}

/**
 * The injected handlers in the app's routers. Express hides an app that `app.use` has mounted, so the handlers in
 * that are not found. An app that serves several roots gives none, since only a request shows whose each one is.
 */
export function foundHandlers(app: App | undefined): Injection[] {
  const parts = new Set<Part | undefined>([app as Part | undefined])
  // A loop over a set also visits what is added to it on the way.
  for (const part of parts) {
    if (part?.settings) parts.add(routerOf(part as App) as Part | undefined)
    if (!Array.isArray(part?.stack)) continue
    for (const layer of part.stack) parts.add(layer.route ?? layer.handle)
    for (const callback of Object.values(part.params ?? {}).flat()) parts.add(callback)
  }
  const sources = new Set([...parts].flatMap((part) => part?.[SOURCE] ?? []))
  return sources.size > 1 ? [] : [...parts].flatMap((part) => part?.[INJECTION] ?? [])
}
