import { type Context, noop } from './core.js'
import { over, wrongClient } from './errors.js'
import type { Begun, Library } from './library.js'
import type { TransactionOptions } from './options.js'
import { Statements } from './statements.js'
import { waitFor } from './wait.js'

/** What one call of `transaction()` was given. */
export interface Settings<Client, Value> {
  readonly library: Library<Client, Value>
  readonly clientName: string | symbol
  readonly options: TransactionOptions
}

/** How drivers over HTTP, such as those for D1 and Neon, answer BEGIN. */
const NO_TRANSACTIONS = /transactions are not supported|(?:not|n't) support (?:interactive )?transactions/i

/** One scope's transaction, from the wait for a connection until that has gone back. */
export class ScopedTransaction<Client extends object, Value> {
  /** What consumers get. */
  value: unknown
  readonly statements: Statements
  readonly #settings: Settings<Client, Value>
  readonly #client: Client
  readonly #context: Context
  #begun: Begun<Value> | undefined
  #ending: Promise<void> | undefined
  #isCommitted = false

  constructor(settings: Settings<Client, Value>, client: Client, context: Context) {
    this.statements = new Statements(context)
    this.#settings = settings
    this.#client = client
    this.#context = context
  }

  async begin(): Promise<Value> {
    const { library, options } = this.#settings
    const isFree = library.isFree?.(this.#client)
    const beginning = library.begin(this.#client, this.statements, options)
    try {
      this.#begun = await (isFree
        ? beginning
        : waitFor(beginning, this.#context, options.acquireTimeoutMs ?? 10_000, () => this.#holdsAnother()))
    } catch (error) {
      // The pool will still hand over the connection that nobody waits for any more.
      beginning.then((late) => this.#undo(late)).catch(noop)
      throw error
    }
    return this.#begun.value
  }

  /** Begins now, for a library whose transaction object cannot exist without a connection. */
  async beginNow(): Promise<this> {
    const { clientName, options } = this.#settings
    try {
      this.value = await this.begin()
    } catch (cause) {
      if (!NO_TRANSACTIONS.test(String(cause))) throw cause
      throw wrongClient(clientName, 'this driver cannot hold a transaction across an await.', { cause })
    }
    this.statements.phase = 'open'
    if (!options.readOnly || this.statements.isReadOnly) return this
    await this.rollback()
    throw wrongClient(clientName, 'this driver cannot make a transaction read-only.')
  }

  commit(mayBeSending: boolean): Promise<void> {
    if (this.#ending) return Promise.reject(over(this.statements.name))
    this.#ending = this.#commit(mayBeSending)
    return this.#ending
  }

  /** Never rejects: if ROLLBACK fails, closing the connection has the same effect. */
  rollback(): Promise<void> | undefined {
    if (this.#isCommitted) return undefined
    this.#ending ??= this.#rollback()
    return this.#ending.catch(noop)
  }

  async #commit(mayBeSending: boolean): Promise<void> {
    const { statements } = this
    try {
      if (mayBeSending || !statements.isIdle) await statements.settle()
      statements.checkSuccess()
      statements.phase = 'committing'
      if (this.#begun) await this.#begun.commit()
    } catch (error) {
      if (statements.ended !== 'commit') {
        await this.#rollback()
        throw error
      }
      // One of the library's after-commit hooks failed. The work is stored, so the response stands.
      this.#context.report(error)
    }
    statements.phase = 'closed'
    this.#isCommitted = true
    this.#begun?.release(false)
  }

  async #rollback(): Promise<void> {
    await this.statements.abort()
    if (this.#begun) await this.#undo(this.#begun)
  }

  async #undo(begun: Begun<Value>): Promise<void> {
    const { statements } = this
    let broken = statements.isBroken
    await statements.abort()
    try {
      if (!broken && !statements.ended) await begun.rollback()
    } catch {
      broken = !statements.ended
    }
    statements.phase = 'closed'
    try {
      await begun.release(broken)
    } catch (error) {
      this.#context.report(error)
    }
  }

  #holdsAnother(): boolean {
    const holds = (other: unknown) =>
      other instanceof ScopedTransaction &&
      other.#client === this.#client &&
      other.#begun !== undefined &&
      other.statements.phase !== 'closed'
    return this.#context.heldByRequest().some(holds)
  }
}
