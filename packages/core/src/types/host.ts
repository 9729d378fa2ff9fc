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

/** A route with a response schema refuses an `unknown` result, as from `return reply.send(…)`, but takes `void`. */
type Answering<Result> =
  IsUnknown<Result> extends true
    ? (...args: unknown[]) => void
    : IsUnknown<Awaited<Result>> extends true
      ? (...args: unknown[]) => Promise<void>
      : (...args: unknown[]) => Result

/**
 * An adapter's `action`. The method describes the request in its own words, since it may not import the
 * framework, so its parameters are not compared with the route's.
 */
export type Action<Services> = <
  Name extends Suggesting<keyof Services>,
  Method extends Suggesting<keyof At<Services, Name>>,
>(
  name: ControllerName<Services, Name>,
  method: MethodName<At<Services, Name>, Name, Method>,
) => Answering<At<At<Services, Name>, Method> extends (...args: never) => infer Result ? Result : unknown>
