import {
  type Attributes,
  type Context,
  context,
  SpanStatusCode,
  type Tracer,
  trace,
} from '@opentelemetry/api'
import { isThenable, messageOf, type Scope, type Step } from './core.js'

const traceOf = (within: Context) => trace.getSpanContext(within)?.traceId

export class Spans {
  readonly #tracer: Tracer
  /** The first context with a span in which each scope was seen. */
  readonly #callers = new WeakMap<Scope, Context>()

  constructor(tracer: Tracer) {
    this.#tracer = tracer
  }

  noteCaller(scope: Scope): void {
    if (scope.isRoot || this.#callers.has(scope)) return
    const active = context.active()
    if (traceOf(active)) this.#callers.set(scope, active)
  }

  /** Runs a step inside its span, so that a database's own spans nest under it. */
  around({ name, build }: Step, run: () => unknown, onEnd: (attributes: Attributes) => void): unknown {
    const service = build.node.label
    const attributes: Attributes = { 'scopewire.service': service }
    const parent = this.#parentIn(build.scope)
    const span = this.#tracer.startSpan(`${name} ${service}`, { attributes }, parent)
    if (name === 'release' && !build.scope.isRoot) span.setAttribute('scopewire.outcome', build.scope.outcome)
    const end = () => {
      span.end()
      onEnd(attributes)
    }
    const fail = (error: unknown): never => {
      attributes['error.type'] = typeOf(error)
      span.setAttributes(attributes).setStatus({ code: SpanStatusCode.ERROR, message: messageOf(error) })
      span.recordException(error instanceof Error ? error : messageOf(error))
      end()
      throw error
    }
    return context.with(trace.setSpan(parent, span), () => {
      try {
        const result = run()
        // Converted to a promise once, inside the span, because a query builder runs each time that it is awaited.
        if (isThenable(result)) return Promise.resolve(result).then(end, fail)
        // A span that never ends is not exported, and a construction that did not wait needs none.
        if (name !== 'build') end()
        return result
      } catch (error) {
        return fail(error)
      }
    })
  }

  /** A release begins in an event of the socket, where the active context may be empty or another request's. */
  #parentIn(scope: Scope): Context {
    const [active, caller] = [context.active(), this.#callers.get(scope)]
    return caller === undefined || traceOf(caller) === traceOf(active) ? active : caller
  }
}

/** A code or a class, never a message, because metrics keep one series for each value. */
function typeOf(error: unknown): string {
  const { code, name } = (error ?? {}) as { code?: unknown; name?: unknown }
  return typeof code === 'string' ? code : typeof name === 'string' ? name : '_OTHER'
}
