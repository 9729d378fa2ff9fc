import { quote, ScopewireError } from '../errors.js'
import { checkFunction, checkOptions } from '../registration/options.js'
import type { Dependencies } from '../registration/recipe.js'
import { sourceRules, type TargetOptions, toSource } from '../registration/target.js'
import { isThenable, noop } from '../registration/values.js'
import type { UnitOfWork } from '../types/unit-of-work.js'
import { endsAtOnce, hasEnded } from './has-ended.js'
import { loans } from './loans.js'
import { toResolver } from './to-resolver.js'

type Use = (value: unknown) => Promise<void>

/**
 * A scoped service from an API that lends a value to a callback: `({ db }, use) => db.transaction(use)`.
 * Consumers get what was given to `use`. Its promise resolves at the commit point, and rejects if the scope
 * ends without one. If the function then rejects, the commit failed.
 *
 * @example
 * ```ts
 * import { PGlite } from '@electric-sql/pglite'
 * import { compose, singleton, unitOfWork } from 'scopewire'
 *
 * compose({
 *   db: singleton(() => PGlite.create()),
 *   tx: unitOfWork(({ db }: { db: PGlite }, use) => db.transaction(use)),
 * })
 * ```
 */
export const unitOfWork = ((
  lend: (dependencies: Dependencies, use: Use) => unknown,
  options: TargetOptions = {},
): unknown => {
  checkFunction('unitOfWork()', lend)
  checkOptions('unitOfWork()', options, sourceRules)
  return toResolver({
    kind: 'unitOfWork',
    lifetime: 'scoped',
    source: toSource('unitOfWork()', lend, 0, options),
    lends: true,
    awaits: true,
    async: true,
    hooks: { commit: (loan) => (loan as Loan).commit(), dispose: (loan) => (loan as Loan).end() },
    make: (dependencies, context) =>
      new Loan(context.label, context.scope).start((use) => lend(dependencies, use)),
  })
}) as UnitOfWork

/** One call of the user's function, held open at `use` until the scope commits or ends. */
class Loan {
  value: unknown
  readonly #name: string
  readonly #scope: object
  /** Settle the promise that `use` returned. */
  #resume: { resolve(): void; reject(error: unknown): void } | undefined
  /** The function's own result. */
  #finished: Promise<unknown> | undefined
  #isFinished = false
  #isEnding = false
  /** A database that was lent outside any transaction has none that could end early. */
  #wasOpen = false
  #misuse: Error | undefined

  constructor(name: string, scope: object) {
    this.#name = name
    this.#scope = scope
  }

  async start(lend: (use: Use) => unknown): Promise<this> {
    let onUse = noop
    const used = new Promise<void>((resolve) => {
      onUse = resolve
    })
    const tellSavepoint = loans.watch?.(this.#scope)
    try {
      const result = this.#call(lend, (value) => {
        onUse()
        tellSavepoint?.()
        return this.#use(value)
      })
      this.#finished = Promise.resolve(result).finally(() => {
        this.#isFinished = true
      })
      await Promise.race([used, this.#finished])
      if (!this.#resume)
        throw this.#misused("finished without calling 'use'. Return or await the call that does.")
      if (!isThenable(result)) throw this.#notWaiting()
      if (endsAtOnce(this.value) || this.#hasEndedEarly()) throw this.#endedEarly()
      return this
    } catch (error) {
      this.#isFinished = true
      this.#resume?.reject(error)
      throw error
    }
  }

  async commit(): Promise<void> {
    this.#isEnding = true
    if (this.#isFinished && !this.#misuse) {
      await this.#finished
      throw this.#notWaiting()
    }
    if (!this.#misuse && this.#hasEndedEarly()) {
      this.#misuse = this.#endedEarly()
      this.#resume?.reject(this.#misuse)
    }
    if (!this.#misuse) this.#resume?.resolve()
    await this.#finished?.catch((error) => {
      throw this.#misuse ?? error
    })
    if (this.#misuse) throw this.#misuse
  }

  async end(): Promise<void> {
    const reason = new ScopewireError(
      'SW_NOT_COMMITTED',
      `The scope of ${quote(this.#name)} ended without a commit.`,
    )
    // For a `transaction()` in which this is a nested transaction: its consumers' statements are its own.
    Object.defineProperty(reason, Symbol.for('scopewire.loanEnded'), { value: true })
    this.#resume?.reject(reason)
    if (this.#isEnding) return
    // The function is expected to reject with the reason. Any other error means that its rollback failed.
    await this.#finished?.catch((error) => {
      if (error !== reason && error?.cause !== reason) throw error
    })
  }

  /** A synchronous driver, such as better-sqlite3, throws when its callback returns a promise. */
  #call(lend: (use: Use) => unknown, use: Use): unknown {
    const outer = loans.askingScope
    loans.askingScope = this.#scope
    try {
      return lend(use)
    } catch (error) {
      throw this.#resume ? this.#notWaiting({ cause: error }) : error
    } finally {
      loans.askingScope = outer
    }
  }

  #use(value: unknown): Promise<void> {
    const promise = new Promise<void>((resolve, reject) => {
      if (this.#resume) {
        this.#misuse ??= this.#misused("called 'use' twice. To retry, run the work again with owned().")
        this.#resume.reject(this.#misuse)
        reject(this.#misuse)
      } else if (this.#isFinished) {
        reject(this.#misused("called 'use' after it had finished."))
      } else {
        this.value = value
        this.#wasOpen = !hasEnded(value)
        this.#resume = { resolve, reject }
      }
    })
    // A function that ignores this promise is told so by name, and must not crash the process as well.
    promise.catch(noop)
    return promise
  }

  #hasEndedEarly(): boolean {
    return this.#wasOpen && hasEnded(this.value)
  }

  #endedEarly(): Error {
    return this.#misused(
      'lent a transaction that ended before the commit point. Leave the commit and the rollback to the scope. ' +
        'A synchronous driver cannot hold a transaction across an await.',
    )
  }

  #notWaiting(options?: ErrorOptions): Error {
    const advice = 'Return or await it. A synchronous driver cannot hold a transaction across an await.'
    return this.#misused(`did not wait for the promise that 'use' returned. ${advice}`, options)
  }

  #misused(problem: string, options?: ErrorOptions): Error {
    return new ScopewireError(
      'SW_UNIT_OF_WORK',
      `The unitOfWork() of ${quote(this.#name)} ${problem}`,
      options,
    )
  }
}
