import type { Connection, Route } from './connection.js'
import { noop } from './core.js'
import { cannotJoin, endedByHand, notCommitted } from './errors.js'
import { applyReadOnly, checkMode } from './mode.js'
import type { Nested } from './nested.js'
import { outsideScopes } from './outside.js'
import type { ScopedTransaction } from './scoped-transaction.js'
import { mayBeSeveral, modeIn, type Statement, textOf, type Verb, verbOf } from './verb.js'

type Send<Raw, Result> = (raw: Raw) => Result | PromiseLike<Result>

const LEASE = Symbol('scopewire.lease')

/** What a lease's BEGIN has become. */
interface Begun {
  readonly nested: Nested
  readonly opening: Promise<(step: 'release' | 'undo') => Promise<unknown>>
}

/**
 * What a library gets, under `ambient`, when it asks its pool for a connection. All the leases of a scope lead
 * to that scope's transaction. BEGIN, COMMIT and ROLLBACK on one become the statements of a savepoint.
 */
export class Lease<Raw> implements Route<Raw> {
  readonly transaction: ScopedTransaction<Raw>
  #begun: Begun | undefined
  /** Libraries follow a BEGIN or COMMIT that failed with ROLLBACK, which then has nothing to undo. */
  #expectsRollback = false
  #wantsReadOnly = false
  /** A real connection of its own, for a lease that is still in use after the scope's commit. */
  #own: Promise<Connection<Raw>> | undefined

  constructor(transaction: ScopedTransaction<Raw>) {
    this.transaction = transaction
  }

  run<Result>(statement: Statement, send: Send<Raw, Result>): Promise<Result | undefined> {
    const { transaction } = this
    if (transaction.state === 'committing')
      return transaction.whenEnded().then(() => this.run(statement, send))
    if (transaction.state === 'committed') return this.#runAlone(send)
    const verb = verbOf(statement)
    if (verb === 'begin' || verb === 'mode' || verb === 'commit' || verb === 'rollback')
      return this.#translate(verb, statement).then(noop as () => undefined, (error) =>
        transaction.statements.refuse(error),
      )
    if (verb !== 'listen') return transaction.run(statement, send, this.#begun?.nested)
    const problem = 'LISTEN needs a connection that outlasts the request. Take that one in a singleton.'
    return transaction.statements.refuse(cannotJoin(transaction.name, problem))
  }

  cursor(read: (raw: Raw) => Promise<unknown>, stop: (error: unknown) => void): Promise<void> {
    const { transaction } = this
    if (transaction.state === 'committing') return transaction.whenEnded().then(() => this.cursor(read, stop))
    if (transaction.state === 'committed') return this.#runAlone(read).then(noop, stop)
    return transaction.cursor(read, stop, this.#begun?.nested)
  }

  /** @param isDiscarded the library wants the connection closed, which would roll its transaction back */
  release(isDiscarded = false): void {
    this.#own?.then((own) => outsideScopes(() => own.release(isDiscarded))).catch(noop)
    this.#own = undefined
    if (!this.#begun) return
    const { statements, name } = this.transaction
    const problem =
      'a connection was given back after BEGIN, with no COMMIT or ROLLBACK. Send all on one connection.'
    if (!isDiscarded) statements.fail(notCommitted(name, problem))
    this.#end('rollback').catch(noop)
  }

  async #runAlone<Result>(send: Send<Raw, Result>): Promise<Result> {
    this.#own ??= outsideScopes(() => this.transaction.plan.take(noop))
    return send((await this.#own).raw)
  }

  async #translate(verb: Verb, statement: Statement): Promise<unknown> {
    const text = textOf(statement)
    if (mayBeSeveral(text) || /\band\s+chain\b/i.test(text)) {
      const problem =
        'BEGIN, COMMIT and ROLLBACK become a savepoint only if each is sent in a query of its own.'
      const error = cannotJoin(this.transaction.name, problem)
      this.#expectsRollback = true
      throw error
    }
    if (verb === 'commit' || verb === 'rollback') return this.#end(verb)
    const mode = modeIn(statement)
    this.#expectsRollback = true
    checkMode(this.transaction, mode)
    this.#wantsReadOnly ||= mode.readOnly
    if (verb === 'begin' && !this.#begun) await this.#begin()
    if (this.#begun && this.#wantsReadOnly) await applyReadOnly(this.transaction, this.#begun.nested)
    return undefined
  }

  async #begin(): Promise<void> {
    const { transaction } = this
    const { savepoints } = transaction
    let nested = savepoints.announced()
    if (!nested) {
      nested = savepoints.create()
      nested.isByHand = true
      nested.enter()
    }
    const begun = { nested, opening: transaction.openSavepoint(nested) }
    this.#begun = begun
    await begun.opening.catch((error) => {
      if (this.#begun === begun) this.#begun = undefined
      savepoints.end(nested)
      throw error
    })
  }

  async #end(verb: 'commit' | 'rollback'): Promise<void> {
    const { statements, savepoints, name } = this.transaction
    const begun = this.#begun
    this.#begun = undefined
    this.#wantsReadOnly = false
    if (!begun) {
      if (verb === 'rollback' && this.#expectsRollback) return
      statements.fail(endedByHand(name))
      throw endedByHand(name)
    }
    const end = await begun.opening
    try {
      await savepoints.whenInnermost(begun.nested)
      if (verb === 'commit') await end('release')
      // If this fails the transaction does, so the library can be left with the error of its own work.
      else await end('undo').catch(noop)
    } catch (error) {
      // A COMMIT that fails has rolled back.
      await end('undo').catch(noop)
      if (verb === 'commit') throw error
    } finally {
      if (begun.nested.isByHand) savepoints.end(begun.nested)
    }
  }
}

/** The lease behind a stand-in for a connection. A real connection has none. */
export const leaseOf = (connection: object | undefined) =>
  (connection as { [LEASE]?: Lease<never> } | undefined)?.[LEASE]

/** Takes the transaction's connection, and gives the library a stand-in for it. */
export async function lend<Raw, Lent extends object>(
  transaction: ScopedTransaction<Raw>,
  standIn: (raw: Raw, route: Route<Raw>, release: (isDiscarded?: boolean) => void) => Lent,
): Promise<Lent> {
  const lease = new Lease(transaction)
  const lent: Lent & { [LEASE]?: Lease<Raw> } = standIn(
    await transaction.connect(),
    lease,
    lease.release.bind(lease),
  )
  lent[LEASE] = lease
  return lent
}
