import { nextTick } from 'node:process'
import { setImmediate } from 'node:timers/promises'
import type { Context } from './core.js'
import { endedByHand, failedEarlier, notCommitted, openCursor, over, statementFailed } from './errors.js'
import { survive } from './unawaited.js'
import type { Verb } from './verb.js'

/** How long anything waits behind an open cursor. Its reader may be waiting for that very thing. */
const CURSOR_WAIT_MS = 2000

// Kept from before any test installs fake timers, under which a commit would wait for ever.
const nextTurn = setImmediate
const onNextTick = nextTick

/** Awaited from a promise's callback, it resolves once no such callback is left to run. */
const afterPromises = () => new Promise<void>((resolve) => onNextTick(resolve))

type Send<Result> = () => Result | PromiseLike<Result>

/**
 * Every statement of one transaction passes through here, one at a time. So it is known, without asking the
 * database, whether one failed; and none is sent after a failure, when MySQL may already have rolled back and
 * would commit it alone, or after the end, when the connection may be another request's.
 */
export class Statements {
  /** Whether statements are still taken. Once it is false, those that were waiting their turn are refused too. */
  isOpen = true
  /** The application's own ROLLBACK has ended the transaction on the database. */
  isRolledBack = false
  /** The connection was lost, or left in the middle of a statement. */
  isBroken = false
  /** Goes up whenever a statement is asked for or ends. */
  activity = 0
  readonly #context: Context
  #failure: { error: unknown; isFinal: boolean } | undefined
  /** Makes the error for a statement that comes too late. */
  #refusal = over
  #pending = 0
  #last: Promise<void> | undefined
  /** Fails the statement that is under way, without waiting for its answer. */
  #cut: ((error: unknown) => void) | undefined
  #cursor: { timer?: NodeJS.Timeout } | undefined

  constructor(context: Context) {
    this.#context = context
  }

  get name(): string {
    return this.#context.label
  }

  get isIdle(): boolean {
    return this.#pending === 0
  }

  get hasCursor(): boolean {
    return this.#cursor !== undefined
  }

  /** Calls `send` when the statements before it are done, unless the transaction can no longer take it. */
  run<Result>(verb: Verb, send: Send<Result>): Promise<Result> {
    if (!this.isOpen) return this.refuse()
    if (verb === 'begin' || verb === 'commit') return this.refuse(this.#failAfterAll(endedByHand(this.name)))
    if (verb === 'rollback')
      this.#failAfterAll(notCommitted(this.name, 'the application or its library sent ROLLBACK.'))
    this.activity++
    const earlier = this.#pending++ === 0 ? undefined : this.#last
    const result = earlier ? earlier.then(() => this.#send(verb, send)) : this.#send(verb, send)
    this.#last = result.then(this.#done, this.#done)
    if (earlier) this.#limitCursor()
    return result
  }

  /**
   * Says that the statement under way is a cursor, which lasts for as long as its reader likes.
   * @param isAwaited whether the commit is already waiting for it
   */
  cursorBegan(isAwaited: boolean): void {
    this.#cursor = {}
    if (isAwaited || this.#pending > 1) this.#limitCursor()
  }

  refuse(error: unknown = this.#refusal(this.name)): Promise<never> {
    this.survive(error)
    return Promise.reject(error)
  }

  /** Rules out the commit, whatever is rolled back to a savepoint afterwards. */
  fail(error: unknown): void {
    if (!this.#failure?.isFinal) this.#failure = { error, isFinal: true }
  }

  /** A listener for the connection's `'error'` event, without which a lost connection ends the process. */
  readonly lost = (error: unknown): void => {
    this.#failAfterAll(error)
    this.isBroken = true
    // A driver fails an ordinary statement by itself, but may tell a cursor nothing.
    if (this.#cursor) this.#cut?.(error)
  }

  /** Waits for statements that nobody awaited, and for those that their callers send next. */
  async settle(): Promise<void> {
    this.#limitCursor()
    // A library turns a call into a statement through a chain of promises, or two if it batches calls by the tick.
    // Waiting a whole turn of the event loop for that would cost each commit up to a tenth of its speed.
    await afterPromises()
    await afterPromises()
    while (this.#pending > 0) {
      await this.#last
      await nextTurn()
    }
  }

  /** Throws unless every statement succeeded or was rolled back to a savepoint. */
  checkSuccess(): void {
    if (this.#failure) throw statementFailed(this.name, this.#failure.error)
  }

  /** Refuses every statement from now on. Settles when the one that is under way has. */
  close(refusal = over): Promise<void> | undefined {
    this.isOpen = false
    this.#refusal = refusal
    return this.#pending > 0 ? this.#last : undefined
  }

  /** Stops waiting for the statement that is under way. Its connection cannot be used again. */
  cut(): void {
    if (!this.#cut) return
    this.isBroken = true
    this.#cut(this.#refusal(this.name))
  }

  /** Keeps `error` from ending the process if nobody catches it. */
  survive(error: unknown): void {
    survive(error, (reason) => this.#context.report(reason))
  }

  /** As `fail`, but an earlier failure stays the cause: this one is likely to be its consequence. */
  #failAfterAll(error: unknown): unknown {
    this.fail(this.#failure ? this.#failure.error : error)
    return error
  }

  async #send<Result>(verb: Verb, send: Send<Result>): Promise<Result> {
    try {
      this.#checkTurn(verb)
      const result = await new Promise<Result>((resolve, reject) => {
        this.#cut = reject
        Promise.resolve(send()).then(resolve, reject)
      })
      if (verb === 'rollback') this.isRolledBack = true
      else if (verb === 'undo' && !this.#failure?.isFinal) this.#failure = undefined
      return result
    } catch (error) {
      this.#failure ??= { error, isFinal: false }
      this.survive(error)
      throw error
    } finally {
      if (this.#cursor) clearTimeout(this.#cursor.timer)
      this.#cut = this.#cursor = undefined
    }
  }

  #checkTurn(verb: Verb): void {
    if (!this.isOpen || this.isRolledBack) throw this.#refusal(this.name)
    const mayRecover = (verb === 'rollback' || verb === 'undo') && !this.isBroken
    if (this.#failure && !mayRecover) throw failedEarlier(this.name, this.#failure.error)
  }

  readonly #done = (): void => {
    this.#pending--
    this.activity++
  }

  #limitCursor(): void {
    const cursor = this.#cursor
    if (cursor)
      cursor.timer ??= setTimeout(() => this.lost(openCursor(this.name, CURSOR_WAIT_MS)), CURSOR_WAIT_MS)
  }
}
