/*
 * What is awaited before a consumer gets it. These types repeat the rules of the run time, where a query
 * builder is sent to the database by being awaited.
 */

declare const inherited: unique symbol

declare global {
  interface Promise<T> {
    /** Never present. A type that extends `Promise` has this key, and one that only implements it has not. */
    readonly [inherited]?: never
  }
}

/**
 * A target's native promise is awaited, and so is that of a subclass. A builder declares `implements Promise<Row>`,
 * or extends it with a tag of its own, as Prisma's does.
 */
type WithoutPromise<Made> =
  Made extends Promise<infer Value>
    ? [typeof inherited, string] extends [keyof Made, Made[typeof Symbol.toStringTag]]
      ? Value
      : Made
    : Made

/** What consumers get of a target's result. With `async: true`, any thenable is awaited. */
export type Settled<Made, Async = boolean> = 0 extends 1 & Made
  ? Made
  : [Async] extends [true]
    ? Awaited<Made>
    : WithoutPromise<Made>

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
