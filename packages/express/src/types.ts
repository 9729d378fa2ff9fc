import type { NextFunction, Request, Response } from 'express'
import type { Scope } from 'scopewire'
import type { Action, Dependencies, HostOptions, InjectOptions, InputsOption, Source } from 'scopewire/host'

/** The names on `req.container`. Augment it to type them; `inject` needs no such help. */
// biome-ignore lint/suspicious/noEmptyInterface: for users to augment
export interface RequestCradle {}

declare global {
  namespace Express {
    interface Request {
      /** This request's scope. */
      container: Scope<RequestCradle>
    }
  }
}

/** The options of `scopePerRequest` for a given root: `ScopewireOptions<typeof root>`. */
export type ScopewireOptions<S extends Source> = Omit<HostOptions<Request, Response>, 'inputs'> &
  InputsOption<S, Request, Response>

/** The options may be left out unless the root has an input to supply. */
export type OptionsParameter<S extends Source> =
  Record<never, never> extends ScopewireOptions<S>
    ? [options?: ScopewireOptions<S>]
    : [options: ScopewireOptions<S>]

type Handler<Given, Args extends unknown[]> = (dependencies: Given, ...args: Args) => unknown

/**
 * Types an inline error handler, although Express offers the arguments of an ordinary one. Five parameters
 * match only the first signature here; fewer match both, which cannot be combined, so the compiler looks
 * elsewhere. No function is assignable to it.
 */
type ErrorHandlerHint<Given> = ((
  dependencies: Given,
  error: unknown,
  req: Request,
  res: Response,
  next: NextFunction,
) => unknown) &
  (<_Uncombinable>(a: never, b: never, c: never, d: never) => never) & { '~hint': never }

/** Accepts such a handler without typing its parameters, by the same means. */
type Annotated<Given, Args extends unknown[]> = Handler<Given, Args> &
  (<_Uncombinable>(dependencies: Given, ...args: Args) => unknown)

/**
 * A handler takes the usual arguments where the first is in doubt: away from any route, or where Express
 * would accept an error handler too.
 */
type HandlerInContext<Given, Args extends unknown[]> = Args extends unknown
  ? unknown extends Args[0]
    ?
        | Handler<Given, [req: Request, res: Response, next: NextFunction]>
        | ErrorHandlerHint<Given>
        | Annotated<Given, Args>
    : Handler<Given, Args> | (Args['length'] extends 3 ? ErrorHandlerHint<Given> : never)
  : never

// The compiler fills in a route's parameters for a nested call only if that call's parameter is a
// conditional type, and none of its own type parameters has a default or another inference.
/** The type of `inject`. */
export type Inject<Services> = <Args extends unknown[], Declared>(
  handler: HandlerInContext<Dependencies<Services, Declared>, Args>,
  options?: InjectOptions<Services>,
) => (...args: Args) => void

/** What `injector(root)` gives. Services always come from the request's own scope. */
export interface Injector<Services> {
  /**
   * Gives a handler, middleware or error handler its dependencies as a first argument. As in Express, an
   * error handler is known by declaring all of `(error, req, res, next)`.
   *
   * @example
   * ```ts
   * import type { Injector } from 'scopewire/express'
   *
   * declare const { inject }: Injector<{ orders: { list(): string[] } }>
   * const handler = inject(({ orders }, _req, res) => res.json(orders.list()))
   * ```
   */
  inject: Inject<Services>
  /**
   * A handler that calls one method of a service with `(req, res, next)`.
   *
   * @example
   * ```ts
   * import type { Injector } from 'scopewire/express'
   *
   * declare const { action }: Injector<{ orders: { list(): void } }>
   * const handler = action('orders', 'list')
   * ```
   */
  action: Action<Services>
}
