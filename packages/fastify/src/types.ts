import type { AwilixContainer } from 'awilix'
import type { AwilixManager } from 'awilix-manager'
import type {
  FastifyBaseLogger,
  FastifyInstance,
  FastifyPluginAsync,
  FastifyPluginCallback,
  FastifyPluginOptions,
  FastifyRegisterOptions,
  FastifyReply,
  FastifyRequest,
  FastifySchema,
  FastifyTypeProvider,
  HookHandlerDoneFunction,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerBase,
  RawServerDefault,
  RouteGenericInterface,
} from 'fastify'
import type { Scope } from 'scopewire'
import type { Action, Dependencies, HostOptions, InjectOptions, InputsOption, Source } from 'scopewire/host'

/** The names on `app.diContainer` and `request.diScope`. Augment it to type them; `inject` needs no such help. */
// biome-ignore lint/suspicious/noEmptyInterface: for users to augment
export interface Cradle {}

/** The names that only `request.diScope` has. Augment it to type them. */
// biome-ignore lint/suspicious/noEmptyInterface: for users to augment
export interface RequestCradle {}

interface Settings extends Omit<HostOptions<FastifyRequest, FastifyReply>, 'inputs'> {
  /** Whether closing the app closes the root. Default true; turn it off for a root that is shared. */
  closeRoot?: boolean
  /** How long closing waits for open scopes, counted from `preClose`. Default 10,000. */
  closeTimeoutMs?: number
  /** Whether awilix-manager runs the `asyncInit` of plain awilix resolvers. Default true. */
  asyncInit?: boolean
  /** Whether awilix-manager runs the `asyncDispose` of plain awilix resolvers. Default true. */
  asyncDispose?: boolean
  /** Whether awilix-manager builds the plain awilix resolvers marked `eagerInject`. Default true. */
  eagerInject?: boolean
  /** Whether awilix-manager refuses an `enabled` that is not a boolean. Default true. */
  strictBooleanEnforced?: boolean
  /** Whether awilix-manager logs each `asyncInit`. */
  enableDebugLogging?: boolean
  /** Where awilix-manager writes that log. */
  loggerFn?: (message: string) => void
  /** The same as `closeRoot`, under the name that `@fastify/awilix` uses. */
  disposeOnClose?: boolean
  /** A request's scope is always released, so this cannot be turned off. */
  disposeOnResponse?: true
}

interface Served<S> {
  /** The root from `compose`, or a bare awilix container. */
  root?: S
  /** The same as `root`, under the name that `@fastify/awilix` uses. */
  container?: S
}

/** With neither `root` nor `container` there is nothing to infer from, which leaves `Source` itself. */
type OneIsGiven<S> = Source extends S ? { root: unknown } : unknown

/** The plugin's options for a given root: `ScopewireOptions<typeof root>`. */
export type ScopewireOptions<S extends Source> = Served<S> &
  OneIsGiven<S> &
  Settings &
  InputsOption<S, FastifyRequest, FastifyReply>

/**
 * The options that the plugin declares. No object has them, so Fastify's own overloads of `register`, which
 * cannot relate `inputs` to `root`, pass the call on to the one below.
 */
export interface CheckedByRegister {
  readonly '~scopewire': never
}

type Plugin<
  Options extends FastifyPluginOptions,
  Server extends RawServerBase,
  Provider extends FastifyTypeProvider,
  Logger extends FastifyBaseLogger,
> =
  | FastifyPluginCallback<Options, Server, Provider, Logger>
  | FastifyPluginAsync<Options, Server, Provider, Logger>

/**
 * Inherited, so that it comes last, and the compiler reports only the last overload's error. For the same
 * reason it takes any plugin: the errors of the others must read as they did.
 */
interface RegisterScopewire<
  App,
  DefaultServer extends RawServerBase,
  DefaultProvider extends FastifyTypeProvider,
  DefaultLogger extends FastifyBaseLogger,
> {
  // biome-ignore lint/style/useShorthandFunctionType: it is an overload, merged by inheritance
  <
    Options extends FastifyPluginOptions,
    S extends Source,
    Server extends RawServerBase = DefaultServer,
    Provider extends FastifyTypeProvider = DefaultProvider,
    Logger extends FastifyBaseLogger = DefaultLogger,
  >(
    plugin:
      | Plugin<Options, Server, Provider, Logger>
      | Promise<{ default: Plugin<Options, Server, Provider, Logger> }>,
    options: FastifyRegisterOptions<
      Options extends CheckedByRegister ? ScopewireOptions<S> : NoInfer<Options>
    >,
  ): App
}

declare module 'fastify' {
  interface FastifyRegister<
    T = void,
    RawServer extends RawServerBase = RawServerDefault,
    TypeProviderDefault extends FastifyTypeProvider = FastifyTypeProvider,
    LoggerDefault extends FastifyBaseLogger = FastifyBaseLogger,
  > extends RegisterScopewire<T, RawServer, TypeProviderDefault, LoggerDefault> {}

  interface FastifyRequest {
    /** This request's scope. */
    diScope: Scope<Cradle & RequestCradle>
  }

  interface FastifyInstance {
    /** The awilix container that holds the root's singletons. */
    diContainer: AwilixContainer<Cradle>
    awilixManager: AwilixManager
  }
}

type RequestIn<Args extends unknown[]> = Extract<
  Args[0] | Args[1],
  { routeOptions: unknown; params: unknown }
>

/** The `this` of a handler with these arguments. */
type AppOf<Args extends unknown[]> = [RequestIn<Args>] extends [never]
  ? FastifyInstance
  : RequestIn<Args> extends FastifyRequest<
        infer _Route,
        infer Server,
        infer Raw,
        infer _Schema,
        infer Provider,
        infer _Config,
        infer Logger
      >
    ? FastifyInstance<Server, Raw, RawReplyDefaultExpression<Server>, Logger, Provider>
    : FastifyInstance

type StatusIn<Sent> = Extract<keyof Sent, number | `${number}` | `${number}xx`>

/** A route's `Reply` is what it sends, or lists that by status code. */
type Bodies<Sent> = [StatusIn<Sent>] extends [never]
  ? Sent
  : Sent extends readonly unknown[] | string
    ? Sent
    : Sent[StatusIn<Sent>]

type Payload<Args extends unknown[]> = Args[1] extends { send(payload: infer Sent): unknown }
  ? Bodies<Sent>
  : never

/**
 * The first member types an inline handler as a route would, literals in its result included. The second
 * accepts it; its two signatures cannot be combined, so it takes no part in that typing.
 */
type Handler<Given, Args extends unknown[], Result> =
  | ((this: AppOf<Args>, dependencies: Given, ...args: Args) => Payload<Args> | Promise<Payload<Args>>)
  | (((this: never, dependencies: Given, ...args: Args) => Result) &
      (<_Uncombinable>(this: never, dependencies: Given, ...args: Args) => unknown))

/** Away from any route there is nothing to infer from, and a handler takes the most usual arguments. */
type HandlerInContext<Given, Args extends unknown[], Result> = Args extends unknown
  ? unknown[] extends Args
    ? Handler<Given, [request: FastifyRequest, reply: FastifyReply, done: HookHandlerDoneFunction], Result>
    : Handler<Given, Args, Result>
  : never

/** `Args`, but not inferred from the `never` that a route's hook options have until the route is inferred. */
type Tuple<Args extends unknown[]> = Args extends unknown ? [...Args] : never

/**
 * The first branch is only inferred from. `@fastify/websocket` has the compiler try a handler as the route's
 * options first, and what it infers then is final.
 */
type Injected<Args extends unknown[], Result> = [Args] extends [never]
  ? { errorHandler?: (error: never, ...args: Tuple<Args>) => void }
  : (...args: Tuple<Args>) => NoInfer<Result>

/** The reply that goes with a request. */
type ReplyTo<Request> =
  Request extends FastifyRequest<
    infer Route,
    infer Server,
    infer Raw,
    infer Schema,
    infer Provider,
    infer Config,
    infer _Logger
  >
    ? FastifyReply<Route, Server, Raw, RawReplyDefaultExpression<Server>, Config, Schema, Provider>
    : never

/** A reply cannot be inferred whole, which leaves `Second` unknown. In `onRequestAbort` it is `done`. */
type ArgsFrom<Request, Second, Rest extends unknown[]> = [
  request: Request,
  reply: unknown extends Second ? ReplyTo<Request> : Second,
  ...rest: Rest,
]

/** The conditional has the compiler fill in `Args` before it types the handler. */
type HandlerWithSchema<Schema, Given, Args extends unknown[], Result> = Schema extends unknown
  ? Handler<Given, Args, Result>
  : never

/** The first branch is only inferred from. */
type InjectedWithSchema<Schema, Request, Second, Rest extends unknown[], Result> = [Schema] extends [never]
  ? (request: Request, second: Second, ...rest: Rest) => void
  : NoInfer<(...args: ArgsFrom<Request, Second, Rest>) => Result>

/** The type of `inject`. */
export interface Inject<Services> {
  // The next overload sees the route as it was at the first generic call in its options. A schema written in
  // place, `z.object(…)`, is such a call and is not yet known then, so here the request is inferred part by part.
  /** Wraps a handler or a hook of a route that has a schema. It takes its dependencies first. */
  <
    Route extends RouteGenericInterface,
    Server extends RawServerBase,
    Raw extends RawRequestDefaultExpression<Server>,
    Schema extends FastifySchema,
    Provider extends FastifyTypeProvider,
    Config,
    Logger extends FastifyBaseLogger,
    Second,
    Rest extends unknown[],
    Result,
    Declared,
  >(
    // With no schema this fails before the handler is typed, and the next overload takes the call.
    this: FastifySchema extends Schema ? never : unknown,
    handler: HandlerWithSchema<
      Schema,
      Dependencies<Services, Declared>,
      NoInfer<ArgsFrom<FastifyRequest<Route, Server, Raw, Schema, Provider, Config, Logger>, Second, Rest>>,
      Result
    >,
    options?: InjectOptions<Services>,
  ): InjectedWithSchema<
    Schema,
    FastifyRequest<Route, Server, Raw, Schema, Provider, Config, Logger>,
    Second,
    Rest,
    Result
  >
  // The compiler fills in a route's defaulted type arguments for a nested call only if that call's parameter
  // is a conditional type, and none of its own type parameters has a default or another inference.
  /**
   * Wraps a handler, a hook or an error handler, which then takes its dependencies before Fastify's own
   * arguments. Those are typed by the place where the result is used.
   */
  <Args extends unknown[], Result, Declared>(
    handler: HandlerInContext<Dependencies<Services, Declared>, Args, Result>,
    options?: InjectOptions<Services>,
  ): Injected<Args, Result>
  /** Not for calling. Seeing it, the compiler infers the route's types before the handler's. */
  <Unused>(a: never, b: never, c: never): () => Unused
}

/** What `injector(root)` gives. Services always come from the request's own scope. */
export interface Injector<Services> {
  /**
   * Gives a handler, a hook or an error handler its dependencies as a first argument.
   *
   * @example
   * ```ts
   * import type { Injector } from 'scopewire/fastify'
   *
   * declare const { inject }: Injector<{ orders: { list(): string[] } }>
   * const handler = inject(({ orders }) => orders.list())
   * ```
   */
  inject: Inject<Services>
  /**
   * A handler that calls one method of a service with `(request, reply)`.
   *
   * @example
   * ```ts
   * import type { Injector } from 'scopewire/fastify'
   *
   * declare const { action }: Injector<{ orders: { list(): string[] } }>
   * const handler = action('orders', 'list')
   * ```
   */
  action: Action<Services>
}
