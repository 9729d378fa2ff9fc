import type { PromiseShaped } from './awaiting.js'
import type { Composed } from './modules.js'
import type { CradleOf, InputsOf, Root } from './root.js'
import type { AnyContainer } from './table.js'

/** What an adapter serves: a root, or a bare awilix container. */
export type Source = Pick<Root, 'verify' | 'start'> | AnyContainer

/** What each name of a root or container resolves to. */
export type ServicesOf<S> = [S] extends [AnyContainer] ? CradleOf<Composed<[S]>> : CradleOf<S>

/** `undefined` is left to run time, where it is a named error: a request's `user` is rarely typed as certain. */
type Suppliers<Inputs, Request, Response> = {
  [Name in keyof Inputs]: (
    request: Request,
    response: Response,
  ) => Inputs[Name] | undefined | PromiseShaped<Inputs[Name] | undefined>
}

interface Supplying<Inputs, Request, Response> {
  /** For each input, the function that supplies it. It runs on first use, and may be async. */
  inputs: Suppliers<Inputs, Request, Response>
}

/** An adapter's `inputs` option, which is required if any input is. */
export type InputsOption<S, Request, Response> = S extends AnyContainer
  ? Partial<Supplying<Record<string, unknown>, Request, Response>>
  : [keyof InputsOf<S>] extends [never]
    ? Partial<Supplying<Record<string, unknown>, Request, Response>>
    : Record<never, never> extends InputsOf<S>
      ? Partial<Supplying<InputsOf<S>, Request, Response>>
      : Supplying<InputsOf<S>, Request, Response>

/** The options of `inject`. */
export interface InjectOptions<Services> {
  /** The names that the handler depends on, for when its source does not show them. */
  needs?: readonly (keyof Services & string)[]
}

/** Any string, so that a wrong one gets its message, but with the right ones offered by an editor. */
type Suggesting<Names> = (Names & string) | (string & {})

type ControllerName<Services, Name extends string> = Name extends keyof Services
  ? Name
  : `'${Name}' is not registered`

type MethodName<Controller, Name extends string, Method extends string> = unknown extends Controller
  ? Method
  : Controller extends { [Key in Method]: (first: infer First, ...rest: never) => unknown }
    ? [First] extends [string | number | boolean]
      ? 0 extends 1 & First
        ? Method
        : `'${Name}.${Method}' does not take a request: call it from inject()`
      : Method
    : `'${Name}' has no method '${Method}'`

type At<Owner, Key> = Key extends keyof Owner ? Owner[Key] : unknown

type IsUnknown<T> = 0 extends 1 & T ? false : unknown extends T ? true : false

/** The parts of a request that a route can give a type. */
type RequestPart = 'body' | 'params' | 'query' | 'headers'

/** The keys of a type that are not those of an index signature. */
type NamedKeys<T> = keyof { [Key in keyof T as string extends Key ? never : Key]: unknown }

/**
 * What a method may demand of one part of a route's request. A route that leaves the part `unknown` has not
 * contradicted the method. Nor has a dictionary, such as the headers or Express's default query, except in a key
 * that both sides name.
 */
type Demanded<Given, Wanted> = unknown extends Given
  ? unknown
  : string extends keyof Given | keyof Wanted
    ? { [Key in NamedKeys<Given> & NamedKeys<Wanted> & keyof Wanted]?: Wanted[Key] | undefined }
    : Wanted

type Agreeing<Request, Wanted> = {
  [Part in keyof Wanted & keyof Request & RequestPart]?: Demanded<Request[Part], Wanted[Part]>
}

/**
 * The handler that `action` gives. It is generic so that the compiler fills in `Request` with the route's own, once
 * it has inferred the route, and then compares that with `Wanted`. If that fails, Express's types try the handler
 * as an error handler, whose request comes second, so `Second` is compared too if it is a request.
 */
type ActionHandler<Wanted, Result> = [keyof Wanted & RequestPart] extends [never]
  ? (...args: unknown[]) => Result
  : <Request, Second>(
      request?: Request & NoInfer<Agreeing<Request, Wanted>>,
      second?: Second & NoInfer<Second extends { params: unknown } ? Agreeing<Second, Wanted> : unknown>,
      ...rest: unknown[]
    ) => Result

/** A route with a response schema refuses an `unknown` result, as from `return reply.send(…)`, but takes `void`. */
type RouteResult<Result> =
  // biome-ignore lint/suspicious/noConfusingVoidType: it is a function's result
  IsUnknown<Result> extends true ? void : IsUnknown<Awaited<Result>> extends true ? Promise<void> : Result

type HandlerFor<Method> = [Method] extends [(request: infer Wanted, ...rest: never) => infer Result]
  ? ActionHandler<Wanted, RouteResult<Result>>
  : (...args: unknown[]) => void

/**
 * An adapter's `action`. The method may describe the request in its own words, without importing the framework.
 * Its `body`, `params`, `query` and `headers` are compared with those that the route declares.
 */
export type Action<Services> = <
  Name extends Suggesting<keyof Services>,
  Method extends Suggesting<keyof At<Services, Name>>,
>(
  name: ControllerName<Services, Name>,
  method: MethodName<At<Services, Name>, Name, Method>,
) => HandlerFor<At<At<Services, Name>, Method>>
