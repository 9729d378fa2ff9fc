export type Callable = ((...args: never) => unknown) | (abstract new (...args: never) => unknown)

/** Undoes the `readonly` that awilix's `asValue` puts on array literals. Instances stay as they are. */
type Thawed<T> = T extends Callable
  ? T
  : T extends readonly [] | readonly [unknown, ...unknown[]]
    ? { -readonly [Index in keyof T]: Thawed<T[Index]> }
    : T extends readonly unknown[]
      ? T
      : T extends object
        ? { [Key in keyof T]: T[Key] } extends T
          ? { [Key in keyof T]: Thawed<T[Key]> }
          : T
        : T

/** Whether a value can be given where `Wanted` is asked for. What is `unknown` cannot be faulted. */
export type Fits<Value, Wanted> = [Value] extends [Wanted]
  ? true
  : unknown extends Value
    ? true
    : [Thawed<Value>] extends [Wanted]
      ? true
      : false

type Widened<T> = T extends string ? string : T extends number ? number : T extends boolean ? boolean : T

/** What can be seen of a type from outside: no private members and, if `Widen`, no literal types. */
type Surface<T, Widen> = T extends (...args: infer Args) => infer Result
  ? { method(...args: Args): Result extends void ? void : Surface<Result, Widen> }['method']
  : T extends readonly (infer Item)[]
    ? readonly ([Item] extends [never] ? unknown : Surface<Item, Widen>)[]
    : T extends string | number | boolean | Callable
      ? Widen extends true
        ? Widened<T>
        : T
      : T extends Promise<infer Value>
        ? Promise<Value extends void ? unknown : Surface<Value, Widen>>
        : T extends object
          ? { [Key in keyof T]: Surface<T[Key], Widen> }
          : T

/** `Fits` for fakes, which cannot have the private members of the class that they stand in for. */
export type StandsIn<Value, Wanted, Widen = false> =
  Fits<Value, Wanted> extends true ? true : Fits<Value, Surface<Wanted, Widen>>

/** What to intersect an argument's type with: its fault, or else a type that changes nothing. */
export type OrFault<Fault> = [Fault] extends [never] ? unknown : Fault

/** Whether two types are identical, down to `readonly`, which assignability ignores. */
export type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
