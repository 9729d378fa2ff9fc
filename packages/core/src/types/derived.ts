import type { Registration, UsesNames } from './registration.js'

/**
 * A function on types: from the service under another name to a value, as from a database client to its
 * transaction. An interface that extends it narrows `accepts`, and writes `value` in terms of `this['source']`.
 * Users' declaration files name that interface, so its entry point must export it.
 */
export interface Derivation {
  /** What the other service must be. */
  accepts: unknown
  /** The other service, filled in by `Derive`. */
  source: unknown
  value: unknown
}

/**
 * A source of unknown type is taken to be the least that is accepted. A wrong one gives `Absent`, so that it
 * is faulted once, and not again for each consumer.
 */
export type Derive<By extends Derivation, Source, Absent> = [Source] extends [never]
  ? never
  : unknown extends Source
    ? (By & { source: By['accepts'] })['value']
    : [Source] extends [By['accepts']]
      ? (By & { source: Source })['value']
      : Absent

/**
 * A scoped registration whose value follows from the service `Name`. `Fault` says what that must be.
 * `Needs` is what its options ask for.
 */
export type Derived<
  Name extends PropertyKey,
  By extends Derivation,
  Fault extends string,
  Needs = never,
> = By extends unknown
  ? Registration<
      Derive<By, unknown, unknown>,
      | UsesNames<Name, 'scoped'>
      | {
          passes: { alias: Name }
          wants: By['accepts']
          to: { source: Name; kind: Fault extends `${string} is not ${infer Kind}` ? Kind : Fault }
        }
      | Needs,
      'scoped',
      { from: Name; by: By }
    >
  : never
