import type { AwilixContainer, Resolver } from 'awilix'

export type Name = string | symbol
export type Dependencies = Record<Name, unknown>
export type Lifetime = 'singleton' | 'scoped' | 'transient'
export type Target = ((...args: never[]) => unknown) | (abstract new (...args: never[]) => unknown)

/** How a scope ended: past its commit point, cut short before it, or neither. */
export type Outcome = 'success' | 'failure' | 'aborted'

export type Kind =
  | 'class'
  | 'function'
  | 'value'
  | 'awilix'
  | 'input'
  | 'abortSignal'
  | 'alias'
  | 'lazy'
  | 'provider'
  | 'factory'
  | 'owned'
  | 'keyed'
  | 'all'
  | 'decorator'
  | 'interceptor'
  | 'perConsumer'
  | 'unitOfWork'
  | 'afterCommit'
  | 'closingSignal'

/** When a dependency is built, as seen from its consumer. */
export type Timing =
  | 'before' // and handed to `make`
  | 'during' // by `make` itself
  | 'lazily' // on first use, which cannot wait
  | 'stored' // when the consumer reads it from the object that it kept, if it ever does
  | 'later' // on a call, which can wait for the dependency but not for what is behind it
  | 'elsewhere' // in another scope

export interface Need {
  /** The key that `make` finds it under and, without `part`, the name to look up. */
  readonly name: Name
  readonly timing: Timing
  /** A registration held inside this one. */
  readonly part?: Recipe
  /** Tells the members of a group apart. */
  readonly member?: string
}

export interface Hooks {
  readonly dispose?: false | ((instance: unknown, outcome: Outcome) => unknown)
  readonly commit?: (instance: unknown) => unknown
  /** For transactions only: the commit point has passed without this one's commit. Must not throw. */
  readonly rollback?: (instance: unknown) => void
  /** For transactions only: the client left, or the scope was cut short in another way. Must not throw. */
  readonly abort?: (instance: unknown) => void
  readonly init?: (instance: unknown) => unknown
  readonly stop?: (instance: unknown) => unknown
}

/** A function whose source names further dependencies. */
export interface Source {
  readonly target: Target
  readonly parameter: number
  readonly needs?: readonly string[]
  readonly with?: ReadonlyMap<string, Recipe>
  readonly properties?: readonly string[]
  /** Names that may be unregistered. */
  readonly optional?: readonly string[]
  /** What `loadModules` asked for, where that contradicts its `register` function. */
  readonly ignoredLifetime?: Lifetime
  /** Names to pass as separate parameters, in place of one object. */
  readonly args?: readonly string[]
}

/** What a recipe may ask of the scope that builds it. `need` is an index into `Recipe.needs`. */
export interface Context {
  /** The service's name, with its key if it is a member of a group. */
  readonly label: string
  readonly consumer: string
  /** The scope's identity, for memoising. */
  readonly scope: object
  readonly args: readonly unknown[] | undefined
  now(need: number): unknown
  /** The value, or a promise of it. */
  whenReady(need: number, args?: readonly unknown[]): unknown
  /** A promise only if the target itself is async. */
  call(need: number, args: readonly unknown[]): unknown
  fromCurrentScope(need: number, optional: boolean): unknown
  inOwnScope(need: number, work: (service: unknown) => unknown): Promise<unknown>
  /** The recipe that a need's value comes from, past aliases and stand-ins. */
  origin(need: number): Recipe | undefined
  /** For a part: the instance that its holder's hooks get in `scope`. With `build`, it is built if need be. */
  holderIn(scope: object, build: boolean): unknown
  /** Keeps the default disposer off a value that only forwards to another. */
  disown(value: object): void
  /** Runs `callback` once every commit hook of the scope has succeeded. */
  afterCommit(callback: () => unknown): void
  /** What this request or run must still release, in its owned and nested scopes too. Slow: for error messages. */
  heldByRequest(): unknown[]
  /** Logs a failure that no caller is waiting to hear of. */
  report(error: unknown): void
  input(): unknown
  signal(): AbortSignal
  closingSignal(): AbortSignal
  container(): AwilixContainer
}

/** The one shape behind every registration. Graphs and scopes know no other. */
export interface Recipe {
  readonly kind: Kind
  /** `'target'`: that of the name which the first need leads to. */
  readonly lifetime: Lifetime | 'target'
  readonly needs?: readonly Need[]
  readonly source?: Source
  readonly hooks?: Hooks
  readonly eager?: boolean
  /** A native promise from `make` is awaited. */
  readonly awaits?: boolean
  /** Whether a thenable that is no native promise, such as a query builder, is awaited too. Unset if nobody said. */
  readonly awaitsThenables?: boolean
  /** Known to be async without running it. */
  readonly async?: boolean
  /** `make` creates the instance, so its dispose symbol is ours to call. */
  readonly owns?: boolean
  /** `make` gives a `{ value }` for the hooks to work on. Consumers get only its `value`. */
  readonly lends?: boolean
  /**
   * Code reaches it through the current scope without naming it, as with a transaction's option `ambient`.
   * Any commit hook may still use it, so it commits last.
   */
  readonly ambient?: boolean
  /** Cannot be built without `Context.args`. */
  readonly takesArgs?: boolean
  /** An input that may be `undefined`. */
  readonly optional?: boolean
  /** An input for which `null` is a value, and not a sign that it is missing. */
  readonly nullable?: boolean
  /** The plain awilix resolver that this stands for. */
  readonly resolver?: Resolver<unknown>
  /** Rebuilds a group with each member changed. */
  readonly mapMembers?: (change: (member: Recipe) => Recipe) => Recipe
  /** Joins this with what a later module gives under the same name, if they can be joined. */
  readonly join?: (later: Recipe) => Resolver<unknown> | undefined
  make(dependencies: Dependencies, context: Context): unknown
}
