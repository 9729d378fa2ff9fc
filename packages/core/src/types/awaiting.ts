/*
 * What is awaited before a consumer gets it. These types repeat the rules of the run time, where a query
 * builder is sent to the database by being awaited.
 */

import type { Same } from './fit.js'

/** Methods by which the query builders of Knex, Drizzle, Objection and Mongoose are known. */
type QueryMethod = 'where' | 'toSQL' | 'getSQL' | 'exec'

type Tag<Made> = Pick<Made, typeof Symbol.toStringTag & keyof Made>

/**
 * Whether a type that is assignable to `Promise` is a native promise. The compiler cannot tell a subclass from a
 * builder that declares `implements Promise<Row>`, so one with members of its own is taken for a subclass unless
 * it has a query's methods, redeclares `Symbol.toStringTag`, or is registered with `async: false`.
 */
type IsNativePromise<Made extends Promise<unknown>, Async> = string extends Made[typeof Symbol.toStringTag]
  ? keyof Made extends keyof Promise<unknown>
    ? true
    : [keyof Made & QueryMethod, boolean] extends [never, Async]
      ? Same<Tag<Made>, Tag<Promise<unknown>>>
      : false
  : false

type WithoutPromise<Made, Async> =
  Made extends Promise<infer Value> ? (IsNativePromise<Made, Async> extends true ? Value : Made) : Made

/** What consumers get of a target's result. A native promise is awaited, and with `async: true` any thenable is. */
export type Settled<Made, Async = boolean> = 0 extends 1 & Made
  ? Made
  : [Async] extends [true]
    ? Awaited<Made>
    : WithoutPromise<Made, Async>

/** What a call of a `factory` returns. */
export type Product<Made, Async> = [Async] extends [true]
  ? Made extends PromiseLike<unknown>
    ? Promise<Awaited<Made>>
    : Made
  : Made

/** An input of this shape is awaited. Fastify's `reply`, which has `then` alone, is not. */
export interface PromiseShaped<Value> extends PromiseLike<Value> {
  catch(...args: never): unknown
  finally(...args: never): unknown
}

/** What consumers get of an input. */
export type Arrived<Given> = 0 extends 1 & Given
  ? Given
  : Given extends PromiseShaped<unknown>
    ? Awaited<Given>
    : Given
