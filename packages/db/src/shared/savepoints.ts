import { guardAfterCommit, isObject, type Scope } from './core.js'
import { cannotJoin, over, undidOtherWork } from './errors.js'
import { Nested, type Outer } from './nested.js'
import type { Statements } from './statements.js'
import { Turns } from './turns.js'
import { type Statement, savepointIn, type Verb } from './verb.js'

/** Marks the error with which a `unitOfWork` is rolled back. */
const LOAN_ENDED = Symbol.for('scopewire.loanEnded')

/** A SAVEPOINT statement that has been sent. One that the application wrote by hand has no `nested`. */
interface Savepoint {
  readonly name: string
  readonly nested: Nested | undefined
  /** How many `afterCommit` callbacks had been queued before it. */
  readonly callbacksBefore: number
  /** A statement came while this one was still under way, so it is inside the savepoint but not its work. */
  isShared: boolean
}

interface QueuedCallback {
  readonly inside: Nested | undefined
  isDropped: boolean
}

/**
 * Watches the savepoints of one transaction, whoever sends them. When one is rolled back, it drops the
 * `afterCommit` callbacks of its work, and rules out the commit if other work was undone with it.
 */
export class Savepoints implements Outer {
  /** Nested transactions that are under way. A commit now would store half of their work. */
  unfinished = 0
  readonly #statements: Statements
  readonly #timeoutMs: number
  readonly #turns = new Turns()
  readonly #sent: Savepoint[] = []
  readonly #callbacks: QueuedCallback[] = []
  readonly #guarded = new WeakSet<Scope>()
  #lastVerb: Verb = 'other'
  #stuckTimer: NodeJS.Timeout | undefined

  constructor(statements: Statements, scope: Scope, timeoutMs: number) {
    this.#statements = statements
    this.#timeoutMs = timeoutMs
    this.#guardCallbacks(scope)
  }

  create(from?: Nested): Nested {
    this.unfinished++
    return new Nested(this, from)
  }

  /** The nested transaction that the caller's library has announced, and has not begun yet. */
  announced(from?: Nested): Nested | undefined {
    return [from, Nested.ofCaller()].find(
      (nested) => nested?.outer === this && (nested.state === 'new' || nested.state === 'ready'),
    )
  }

  /** Gives a promise only if it must wait. */
  takeTurn(nested: Nested): Promise<void> | undefined {
    if (nested.state !== 'new') return undefined
    nested.parent = this.#innermost(nested.from, nested.askedBy)
    const waiting = this.#turns.take(nested)
    if (waiting && !this.#statements.isOpen) this.close()
    else if (waiting) this.#watchForDeadlock()
    return waiting
  }

  /** Waits until those that were begun inside `nested` have ended. */
  async whenInnermost(nested: Nested): Promise<void> {
    if (this.#turns.active.at(-1) === nested) return
    const last = this.create(nested)
    last.parent = nested
    try {
      await this.#turns.take(last)
    } finally {
      this.end(last)
    }
  }

  /** Gives the outcome of `nested`'s work only then, so that its library cannot end it around an open one. */
  async afterInner<Result>(nested: Nested, work: Result): Promise<Awaited<Result>> {
    try {
      return await work
    } finally {
      await this.whenInnermost(nested)
    }
  }

  /** @param error what its work failed with, if it did */
  end(nested: Nested, error?: unknown): void {
    if (nested.state === 'ended') return
    const wasLent = isObject(error) && LOAN_ENDED in error
    if (nested.undidOtherWork && !wasLent) this.#statements.fail(undidOtherWork(this.#statements.name))
    nested.finish()
    this.unfinished--
    this.#turns.end(nested)
  }

  /** Ends `nested` with the library's own promise for it. Gives the promise for the application. */
  async follow<Result>(nested: Nested, ending: PromiseLike<Result>): Promise<Result> {
    try {
      const result = await ending
      this.end(nested)
      return result
    } catch (error) {
      this.end(nested, error)
      this.#statements.survive(error)
      throw error
    }
  }

  lend(nested: Nested, scope: Scope): void {
    nested.lentTo = scope
    this.#guardCallbacks(scope)
  }

  /** Call for each statement as it is asked for. Gives a promise if it is a SAVEPOINT that must wait its turn. */
  note(verb: Verb, statement: Statement, from: Nested | undefined): Promise<void> | undefined {
    const nested = verb === 'savepoint' ? this.announced(from) : undefined
    const waiting = nested && this.takeTurn(nested)
    if (waiting) return waiting
    this.#noteSharing(from)
    this.#lastVerb = verb
    if (verb === 'savepoint') this.#opened(savepointIn(statement), nested)
    else if (verb === 'release' || verb === 'undo') this.#closed(savepointIn(statement), verb === 'undo')
    return undefined
  }

  /** The transaction is over, so nobody will get a turn. */
  close(): void {
    clearInterval(this.#stuckTimer)
    if (this.#turns.hasWaiters) this.#failWaiters(over(this.#statements.name))
  }

  /**
   * The innermost nested transaction that the caller is in: by the handle that it used, by where it runs, or
   * because that one is lent. A loan to one scope does not hold the loans of unrelated scopes, which take turns.
   */
  #innermost(from: Nested | undefined, askedBy?: Scope): Nested | undefined {
    const isInLoan = ({ lentTo }: Nested) => lentTo && (!askedBy || descendsFrom(askedBy, lentTo))
    return this.#turns.active.findLast(
      (nested) => nested.contains(from) || nested.hasCaller || isInLoan(nested),
    )
  }

  #noteSharing(from: Nested | undefined): void {
    const { active } = this.#turns
    const inside = active.length > 0 ? this.#innermost(from) : undefined
    for (const nested of active) nested.isShared ||= nested.state === 'open' && !nested.contains(inside)
    const newest = this.#sent.at(-1)
    if (newest && this.#lastVerb === 'savepoint' && !this.#statements.isIdle) newest.isShared = true
  }

  #opened(name: string, nested: Nested | undefined): void {
    if (nested) nested.state = 'open'
    this.#sent.push({ name, nested, callbacksBefore: this.#callbacks.length, isShared: false })
  }

  /** As in SQL, ROLLBACK TO keeps its savepoint, and both statements end those that were made after it. */
  #closed(name: string, isUndone: boolean): void {
    const place = this.#sent.findLastIndex((savepoint) => savepoint.name === name)
    const savepoint = this.#sent[place]
    if (!savepoint) return
    const later = this.#sent.splice(isUndone ? place + 1 : place)
    if (savepoint.nested?.state === 'open') savepoint.nested.state = 'closed'
    if (!isUndone) return
    const { nested } = savepoint
    // Where the ROLLBACK comes from inside the work, the rest of the work can be told from other work too.
    const isFollowed = nested?.hasCaller === true
    for (const callback of this.#callbacks.slice(savepoint.callbacksBefore)) {
      callback.isDropped ||= !isFollowed || nested.contains(callback.inside)
    }
    if (nested && (isFollowed || nested.isByHand)) nested.undidOtherWork = nested.isShared
    else if ([savepoint, ...later].some(({ isShared }) => isShared))
      this.#statements.fail(undidOtherWork(this.#statements.name))
  }

  #guardCallbacks(scope: Scope): void {
    if (this.#guarded.has(scope)) return
    this.#guarded.add(scope)
    guardAfterCommit(scope, (callback) => {
      const queued = { inside: this.#innermost(undefined), isDropped: false }
      this.#callbacks.push(queued)
      return () => (queued.isDropped ? undefined : callback())
    })
  }

  /** Where no callback says what a nested transaction's work is, that work may be the very one that waits. */
  #watchForDeadlock(): void {
    if (this.#stuckTimer) return
    let seen = this.#statements.activity
    const check = () => {
      const { activity, isIdle, name } = this.#statements
      const innermost = this.#turns.active.at(-1)
      const isStuck = isIdle && activity === seen && (innermost?.isByHand || innermost?.hasLoan)
      seen = activity
      if (!isStuck || !this.#turns.hasWaiters) return
      const problem =
        `a nested transaction waited ${this.#timeoutMs} ms for its turn behind another, which sent nothing ` +
        'and may be waiting for it. End that one first.'
      this.#failWaiters(cannotJoin(name, problem))
    }
    this.#stuckTimer = setInterval(check, this.#timeoutMs)
  }

  #failWaiters(error: Error): void {
    this.#statements.survive(error)
    this.#turns.failWaiters(error)
  }
}

function descendsFrom(scope: Scope | undefined, ancestor: Scope): boolean {
  return scope !== undefined && (scope === ancestor || descendsFrom(scope.parent, ancestor))
}
