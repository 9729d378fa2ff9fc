import type { RootScope, Scope } from './core.js'
import { ambientRoots } from './outside.js'
import { replace } from './replace.js'
import type { ScopedTransaction } from './scoped-transaction.js'

/**
 * Where a statement through the client goes: into a transaction, or, for `undefined`, where it would without
 * Scopewire. A promise means that it is too early to say, and that the caller should ask again after it.
 */
export type Destination<Raw> = ScopedTransaction<Raw> | Promise<void> | undefined

/** One registration with `ambient`, in one root. */
export interface Source<Raw> {
  readonly root: RootScope | undefined
  destinationIn(scope: Scope): Destination<Raw>
}

/** A method that has been replaced on one client, for all the roots that share that client. */
interface Replaced {
  readonly sources: Set<Source<unknown>>
  readonly restore: () => void
}

type Method = (...args: never[]) => unknown

const replaced = new WeakMap<object, Map<PropertyKey, Replaced>>()

/** What an adapter uses to change a client. It keeps a list of the changes, so that `close` can undo them. */
export class Ambient<Raw> {
  readonly #source: Source<Raw>
  readonly #undos: (() => void)[] = []

  constructor(source: Source<Raw>) {
    this.#source = source
    if (source.root) ambientRoots.set(this, source.root)
  }

  /** Replaces a method on the instance. `make` is not called if another root has replaced it already. */
  replace<Holder extends object, Key extends keyof Holder>(
    holder: Holder,
    key: Key,
    make: (original: Holder[Key], destination: () => Destination<Raw>) => Holder[Key] & Method,
  ): void {
    const methods = replaced.get(holder) ?? new Map<PropertyKey, Replaced>()
    replaced.set(holder, methods)
    const sources = methods.get(key)?.sources ?? new Set()
    const destination = () => destinationAmong(sources as Set<Source<Raw>>)
    const restore = methods.get(key)?.restore ?? replace(holder, key, make(holder[key], destination))
    const source = this.#source
    if (source.root && [...sources].some(({ root }) => root === source.root)) throw new AlreadyJoined()
    methods.set(key, { sources: sources.add(source), restore })
    this.#undos.push(() => {
      sources.delete(source)
      if (sources.size > 0) return
      methods.delete(key)
      restore()
    })
  }

  close(): void {
    ambientRoots.delete(this)
    for (const undo of this.#undos.splice(0)) undo()
  }
}

/** Two registrations of one root both want the statements of one client. */
export class AlreadyJoined extends Error {}

/** Where one root's scope is open inside another's, the statement belongs to the inner one, which is younger. */
function destinationAmong<Raw>(sources: Set<Source<Raw>>): Destination<Raw> {
  let chosen: Source<Raw> | undefined
  let innermost: Scope | undefined
  for (const source of sources) {
    const scope = source.root?.current()
    if (!scope || (innermost && innermost.openedAt > scope.openedAt)) continue
    chosen = source
    innermost = scope
  }
  return innermost && chosen?.destinationIn(innermost)
}

/** For a method that gives a promise: calls `joined` if there is a transaction to join, and else `plain`. */
export function route<Raw, Result>(
  destination: () => Destination<Raw>,
  joined: (transaction: ScopedTransaction<Raw>) => Promise<Result>,
  plain: () => Promise<Result>,
): Promise<Result> {
  let found: Destination<Raw>
  try {
    found = destination()
  } catch (error) {
    return Promise.reject(error)
  }
  if (found instanceof Promise) return found.then(() => route(destination, joined, plain))
  return found ? joined(found) : plain()
}
