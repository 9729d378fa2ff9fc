import { setImmediate } from 'node:timers/promises'
import { type Level, markShared } from './callers.js'
import { type Context, noop } from './core.js'
import {
  failedEarlier,
  notCommitted,
  openCursor,
  over,
  statementFailed,
  undidOtherWork,
  unfinished,
} from './errors.js'
import { survive } from './unawaited.js'
import { type Verb, verbOf } from './verb.js'

/** How long anything waits behind an open cursor. Its reader may be waiting for that very thing. */
const CURSOR_WAIT_MS = 2000

type Send<Result> = () => Result | PromiseLike<Result>

/**
 * Every statement of one transaction passes through here, one at a time. So it is known, without asking the
 * database, whether one failed; and none is sent after a failure, when MySQL may already have rolled back and
 * would commit it alone, or after the end, when the connection may be another request's.
 */
export class Statements {
  /** `aborted` also refuses the statements that were already waiting their turn. */
  phase: 'beginning' | 'open' | 'committing' | 'closed' | 'aborted' = 'beginning'
  /** How the database confirmed that the transaction ended. */
  ended: 'commit' | 'rollback' | undefined
  /** Whether the library asked the database for a read-only transaction. */
  isReadOnly = false
  /** The connection was lost, or left in the middle of a cursor. */
  isBroken = false
  /** Savepoints and nested transactions that are under way. A commit now would store half of their work. */
  unfinishedSavepoints = 0
  hasMadeSavepoint = false
  /** The nested transactions whose callbacks are running. */
  openLevels: Set<Level> | undefined
  readonly #context: Context
  #failure: { error: unknown; isFinal: boolean } | undefined
  #pending = 0
  #lastVerb: Verb = 'other'
  /** A statement came while a SAVEPOINT was under way, so it is inside that savepoint but is not its work. */
  #isSavepointShared = false
  #last: Promise<void> | undefined
  #cursor: { cut(error: unknown): void; timer?: NodeJS.Timeout } | undefined

  constructor(context: Context) {
    this.#context = context
  }

  get name(): string {
    return this.#context.label
  }

  get isIdle(): boolean {
    return this.#pending === 0
  }

  /** Calls `send` when the statements before it are done, unless the transaction can no longer take it. */
  run<Result>(sql: unknown, send: Send<Result>): Promise<Result> {
    const verb = this.phase === 'beginning' ? 'other' : verbOf(sql)
    const refusal = this.#admit(verb, sql)
    if (refusal) {
      this.survive(refusal)
      return Promise.reject(refusal)
    }
    if (verb === 'savepoint') this.hasMadeSavepoint = true
    if (this.openLevels?.size) markShared(this.openLevels, [])
    this.#noteOverlap(verb)
    const earlier = this.#pending++ === 0 ? undefined : this.#last
    const result = earlier ? earlier.then(() => this.#send(verb, send)) : this.#send(verb, send)
    this.#last = result.then(this.#done, this.#done)
    if (earlier) this.#hurryCursor()
    return result
  }

  /** As `run`, for a statement whose rows are read bit by bit. `stop` fails its reader. */
  cursor(read: () => Promise<unknown>, stop: (error: unknown) => void): Promise<void> {
    const hold = () =>
      new Promise((resolve, cut) => {
        this.#cursor = { cut }
        if (this.#pending > 1 || this.phase !== 'open') this.#hurryCursor()
        read().then(resolve, cut)
      }).finally(() => {
        clearTimeout(this.#cursor?.timer)
        this.#cursor = undefined
      })
    return this.run(undefined, hold).then(noop, stop)
  }

  report(error: unknown): void {
    this.#context.report(error)
  }

  /** Rules out the commit, whatever is rolled back to a savepoint afterwards. */
  fail(error: unknown): void {
    if (!this.#failure?.isFinal) this.#failure = { error, isFinal: true }
  }

  /** A listener for the connection's `'error'` event, without which a lost connection ends the process. */
  readonly lost = (error: unknown): void => {
    this.fail(this.#failure ? this.#failure.error : error)
    this.isBroken = true
    this.#cursor?.cut(error)
  }

  /** Waits for statements that nobody awaited, and for those that their callers send next. */
  async settle(): Promise<void> {
    this.#hurryCursor()
    do {
      await this.#last
      await setImmediate()
    } while (this.#pending > 0)
  }

  /** For a library whose own refusal of a late statement would not reach the caller. */
  checkOpen(): void {
    if (this.phase !== 'closed' && this.phase !== 'aborted') return
    const error = over(this.name)
    this.survive(error)
    throw error
  }

  /** Throws unless every statement succeeded or was rolled back to a savepoint. */
  checkSuccess(): void {
    if (this.#failure) throw statementFailed(this.name, this.#failure.error)
    if (this.unfinishedSavepoints > 0) throw unfinished(this.name)
  }

  /** Refuses all but ROLLBACK from now on. Settles when the statement that is under way has. */
  abort(): Promise<void> | undefined {
    this.phase = 'aborted'
    if (this.#cursor) this.lost(over(this.name))
    return this.#last
  }

  #admit(verb: Verb, sql: unknown): Error | undefined {
    const { phase } = this
    if (phase === 'beginning') {
      this.isReadOnly ||= /\bread only\b/i.test(String(sql))
    } else if (verb === 'rollback' && phase !== 'closed') {
      if (phase !== 'aborted') this.#endedByHand('the application or its library sent ROLLBACK.')
    } else if (phase === 'closed' || phase === 'aborted') {
      return over(this.name)
    } else if (verb === 'commit' && phase === 'committing') {
      this.phase = 'closed'
    } else if (verb === 'commit' || verb === 'begin') {
      return this.#endedByHand(
        `its scope begins and commits it. To commit early, use 'await scope.commit()'.`,
      )
    }
    return undefined
  }

  /** Rolling back a shared savepoint would undo statements whose callers were told that they succeeded. */
  #noteOverlap(verb: Verb): void {
    if (this.#pending > 0 && this.#lastVerb === 'savepoint') this.#isSavepointShared = true
    else if (verb === 'savepoint') this.#isSavepointShared = false
    if (verb === 'undo' && this.#isSavepointShared) this.fail(undidOtherWork(this.name))
    this.#lastVerb = verb
  }

  #endedByHand(reason: string): Error {
    const error = notCommitted(this.name, reason)
    this.fail(this.#failure ? this.#failure.error : error)
    return error
  }

  async #send<Result>(verb: Verb, send: Send<Result>): Promise<Result> {
    try {
      this.#checkTurn(verb)
      const result = await send()
      if (verb === 'commit') this.#checkCommitted(result)
      if (verb === 'commit' || verb === 'rollback') this.ended = verb
      else if (verb === 'undo' && !this.#failure?.isFinal) this.#failure = undefined
      return result
    } catch (error) {
      this.#failure ??= { error, isFinal: false }
      // Libraries follow a failed COMMIT with ROLLBACK.
      if (verb === 'commit') this.phase = 'aborted'
      this.survive(error)
      throw error
    }
  }

  /** PostgreSQL answers COMMIT with ROLLBACK after a failure, even one in a statement that was sent around us. */
  #checkCommitted(result: unknown): void {
    if ((result as { command?: unknown } | undefined)?.command !== 'ROLLBACK') return
    throw notCommitted(this.name, 'the server answered COMMIT with ROLLBACK.')
  }

  #checkTurn(verb: Verb): void {
    if (this.ended || (this.phase === 'aborted' && verb !== 'rollback')) throw over(this.name)
    const failure = this.#failure
    if (!failure || verb === 'rollback' || verb === 'undo') return
    throw verb === 'commit'
      ? statementFailed(this.name, failure.error)
      : failedEarlier(this.name, failure.error)
  }

  readonly #done = (): void => {
    this.#pending--
  }

  #hurryCursor(): void {
    const cursor = this.#cursor
    if (cursor)
      cursor.timer ??= setTimeout(() => this.lost(openCursor(this.name, CURSOR_WAIT_MS)), CURSOR_WAIT_MS)
  }

  /** Keeps `error` from ending the process if nobody catches it. */
  survive(error: unknown): void {
    survive(error, (reason) => this.#context.report(reason))
  }
}
