import type { Connection, Database, Handle, Mode, Opening, Route, SavepointStep } from './connection.js'
import { type Context, isThenable, noop, type Scope } from './core.js'
import { leftIdle, notCommitted, over, Unsupported, unfinished, wrongClient } from './errors.js'
import { whenLeftIdle } from './idle.js'
import type { Nested } from './nested.js'
import { outsideScopes } from './outside.js'
import { Savepoints } from './savepoints.js'
import { Statements } from './statements.js'
import { type Statement, verbOf } from './verb.js'
import { waitForConnection, waitForServices } from './wait.js'

/** What a transaction is on, and what its options ask for. */
export interface Plan<Raw> extends Mode {
  readonly client: object
  readonly clientName: string | symbol
  readonly database: Database
  readonly timeoutMs: number
  /** Whether a statement may be on its way unseen: a library takes some microtasks to turn a call into one. */
  readonly mayBeSending: boolean
  take(onLost: (error: unknown) => void): Promise<Connection<Raw>>
  /** The names and values of the option `settings`, or a promise of them. */
  settings(context: Context): readonly string[] | PromiseLike<readonly string[]> | undefined
}

type Send<Raw, Result> = (raw: Raw) => Result | PromiseLike<Result>

/** How drivers over HTTP, such as those for D1 and Neon, answer BEGIN. */
const NO_TRANSACTIONS = /transactions are not supported|(?:not|n't) support (?:interactive )?transactions/i

/**
 * One scope's transaction: a connection that is not taken yet. It is taken at the first statement, every
 * statement passes through here, and it goes back at the commit or rollback.
 */
export class ScopedTransaction<Raw = unknown> implements Route<Raw> {
  handle: Handle | undefined
  /** `committing`: COMMIT has been sent, and its answer has not come. */
  state: 'open' | 'committing' | 'committed' | 'rolled back' = 'open'
  /** Whether any statement has been asked for. */
  isUsed = false
  readonly plan: Plan<Raw>
  readonly context: Context
  readonly statements: Statements
  #savepoints: Savepoints | undefined
  #savepointCount = 0
  #opening: Opening | undefined
  #connection: Connection<Raw> | undefined
  #hasBegun = false
  #ending: Promise<void> | undefined
  #idleTimer: NodeJS.Timeout | undefined

  constructor(plan: Plan<Raw>, context: Context) {
    this.plan = plan
    this.context = context
    this.statements = new Statements(context)
  }

  /** What consumers get. */
  get value(): unknown {
    return this.handle?.value
  }

  get name(): string {
    return this.context.label
  }

  get scope(): Scope {
    return this.context.scope as Scope
  }

  get savepoints(): Savepoints {
    this.#savepoints ??= new Savepoints(this.statements, this.scope, this.plan.timeoutMs)
    return this.#savepoints
  }

  /** @param from the nested transaction whose handle the statement was sent through */
  run<Result>(statement: Statement, send: Send<Raw, Result>, from?: Nested): Promise<Result> {
    this.isUsed = true
    const verb = verbOf(statement)
    const savepoints = verb === 'savepoint' ? this.savepoints : this.#savepoints
    const waiting = savepoints?.note(verb, statement, from)
    if (waiting) return waiting.then(() => this.run(statement, send, from))
    return this.statements.run(verb, () => this.#send(statement, send))
  }

  cursor(read: (raw: Raw) => Promise<unknown>, stop: (error: unknown) => void, from?: Nested): Promise<void> {
    const begin = (raw: Raw) => {
      this.statements.cursorBegan(this.#ending !== undefined)
      return read(raw)
    }
    return this.run(undefined, begin, from).then(noop, stop)
  }

  /** The route for the handle of one nested transaction. */
  routeIn(nested: Nested): Route<Raw> {
    return {
      run: (statement, send) => this.run(statement, send, nested),
      cursor: (read, stop) => this.cursor(read, stop, nested),
    }
  }

  /** Takes the connection, for a library that asks for one just before it sends a statement. */
  connect(): Promise<Raw> {
    this.isUsed = true
    if (this.#connection && this.statements.isOpen) return Promise.resolve(this.#connection.raw)
    return this.statements.run('other', async () => (this.#connection ?? (await this.#take())).raw)
  }

  /** Sends a statement of our own. */
  execute(sql: string, from?: Nested): Promise<unknown> {
    return this.run(sql, () => this.#connection?.execute(sql), from)
  }

  /** Sends the SAVEPOINT of `nested`, at its turn. Gives the function that ends it. */
  async openSavepoint(nested: Nested): Promise<(step: 'release' | 'undo') => Promise<unknown>> {
    const name = `scopewire_${++this.#savepointCount}`
    const send = (step: SavepointStep) => {
      const sql = savepointSql(step, name)
      return this.run(
        sql,
        () => this.#connection?.savepoint?.(step) ?? this.#connection?.execute(sql),
        nested,
      )
    }
    await send('open')
    return send
  }

  /** Runs `work` in a savepoint, which is rolled back if it fails. */
  inSavepoint<Result>(work: (nested: Nested) => Result, from?: Nested): Promise<Awaited<Result>> {
    const { savepoints } = this
    const nested = savepoints.create(from)
    const run = async (): Promise<Awaited<Result>> => {
      const end = await this.openSavepoint(nested)
      try {
        // Awaited in here, since a query builder that `work` returns is sent by being awaited.
        const result = await work(nested)
        await savepoints.whenInnermost(nested)
        this.statements.checkSuccess()
        await end('release')
        return result
      } catch (error) {
        // If the rollback fails the transaction does, so the caller can be given the error of its own work.
        await savepoints
          .whenInnermost(nested)
          .then(() => end('undo'))
          .catch(noop)
        throw error
      }
    }
    return savepoints.follow(nested, nested.run(run))
  }

  /** Calls a library's own method for a nested transaction, which sends the savepoint's statements itself. */
  watchNested<Result>(call: (nested: Nested) => PromiseLike<Result>, from?: Nested): Promise<Result> {
    const nested = this.savepoints.create(from)
    return this.savepoints.follow(
      nested,
      nested.run(async () => await call(nested)),
    )
  }

  /** Settles when the commit or rollback that is under way has. */
  whenEnded(): Promise<void> {
    return Promise.resolve(this.#ending).catch(noop)
  }

  commit(): Promise<void> {
    if (this.#ending) return Promise.reject(over(this.name))
    this.#ending = this.#commit()
    return this.#ending
  }

  /** Never rejects: if ROLLBACK fails, closing the connection has the same effect. */
  rollback(refusal = over): Promise<void> | undefined {
    if (this.state === 'committed') return undefined
    this.#ending ??= this.#rollback(refusal)
    // The server has stopped waiting for this scope, and the library cannot close while its connection is out.
    if (this.scope.aborted === 'shutdown') this.statements.cut()
    return this.#ending.catch(noop)
  }

  /** The scope can no longer commit, so the connection is kept only for as long as it is being used. */
  abort(): void {
    if (this.#connection && !this.#ending) {
      this.#idleTimer ??= whenLeftIdle(this.statements, this.scope, () => this.rollback(leftIdle))
    }
  }

  #send<Result>(statement: Statement, send: Send<Raw, Result>): Result | PromiseLike<Result> {
    const connection = this.#connection
    return connection && this.#hasBegun ? send(connection.raw) : this.#sendFirst(statement, send)
  }

  async #sendFirst<Result>(statement: Statement, send: Send<Raw, Result>): Promise<Result> {
    const connection = this.#connection ?? (await this.#take())
    this.#hasBegun = true
    const sendIfOpen = () => (this.statements.isOpen ? send(connection.raw) : this.statements.refuse())
    try {
      return await connection.begin(this.#opening as Opening, statement, sendIfOpen)
    } catch (error) {
      throw this.#explained(error)
    }
  }

  async #take(): Promise<Connection<Raw>> {
    const { plan, context, statements } = this
    let settings = plan.settings(context)
    if (isThenable(settings)) settings = await waitForServices(settings, context, plan.timeoutMs, 'settings')
    this.#opening = { isolation: plan.isolation, readOnly: plan.readOnly, settings }
    if (!statements.isOpen) return statements.refuse()
    const taking = outsideScopes(() => plan.take(statements.lost))
    try {
      const connection = await waitForConnection(taking, context, plan.timeoutMs, () => this.#holdsAnother())
      if (!statements.isOpen) await statements.refuse()
      this.#connection = connection
      if (this.scope.aborted) this.abort()
      return connection
    } catch (error) {
      // The pool will still hand over the connection that nobody waits for any more.
      taking.then((late) => outsideScopes(() => late.release(false))).catch(noop)
      throw this.#explained(error)
    }
  }

  #explained(cause: unknown): unknown {
    const { clientName } = this.plan
    if (cause instanceof Unsupported) return wrongClient(clientName, cause.message)
    if (!(cause instanceof Error && NO_TRANSACTIONS.test(cause.message))) return cause
    return wrongClient(clientName, 'this driver cannot hold a transaction across an await.', { cause })
  }

  async #commit(): Promise<void> {
    const { statements } = this
    try {
      if (this.plan.mayBeSending || !statements.isIdle) await statements.settle()
      statements.checkSuccess()
      const preparing = this.handle?.beforeCommit?.()
      if (preparing) await preparing.then(() => statements.settle())
      statements.checkSuccess()
      if (this.#savepoints?.unfinished) throw unfinished(this.name)
      statements.close()
      this.state = 'committing'
      if (this.#hasBegun) this.#checkCommitted(await this.#connection?.commit())
    } catch (error) {
      await this.#rollback(over)
      throw error
    }
    this.state = 'committed'
    const ending = this.#giveBack(false)
    if (ending) await ending
  }

  /** PostgreSQL answers COMMIT with ROLLBACK after a failure, even one in a statement that was sent around us. */
  #checkCommitted(result: unknown): void {
    if ((result as { command?: unknown } | undefined)?.command !== 'ROLLBACK') return
    throw notCommitted(this.name, 'the server answered COMMIT with ROLLBACK.')
  }

  async #rollback(refusal: typeof over): Promise<void> {
    const { statements } = this
    this.state = 'rolled back'
    const running = statements.close(refusal)
    // Neither a wait for a connection nor a cursor that nobody reads need end by itself.
    if (!this.#connection || statements.hasCursor) statements.cut()
    await running
    let broken = statements.isBroken
    try {
      if (this.#hasBegun && !broken && !statements.isRolledBack) await this.#connection?.rollback()
    } catch {
      broken = true
    }
    await this.#giveBack(broken)
  }

  /** Gives a promise only if the library has work of its own to do after the end. */
  #giveBack(broken: boolean): Promise<unknown> | undefined {
    const connection = this.#connection
    const report = (error: unknown) => this.context.report(error)
    this.#connection = undefined
    clearInterval(this.#idleTimer)
    this.#savepoints?.close()
    if (connection) outsideScopes(async () => connection.release(broken)).catch(report)
    return this.handle?.afterEnd?.(this.state === 'committed')?.catch(report)
  }

  #holdsAnother(): boolean {
    const holds = (other: unknown) =>
      other instanceof ScopedTransaction && other.plan.client === this.plan.client && other.#connection
    return this.context.heldByRequest().some(holds)
  }
}

function savepointSql(step: SavepointStep, name: string): string {
  if (step === 'open') return `SAVEPOINT ${name}`
  if (step === 'release') return `RELEASE SAVEPOINT ${name}`
  return `ROLLBACK TO SAVEPOINT ${name}`
}
