import { type Level, markShared, type Path, runInside, withCallers } from '../shared/callers.js'
import { noop } from '../shared/core.js'
import { undidOtherWork } from '../shared/errors.js'
import type { Statements } from '../shared/statements.js'

/** The savepoints of one pg transaction. Those side by side take turns, since SQL can only nest them. */
export class Savepoints {
  readonly #statements: Statements
  readonly #send: (sql: string) => Promise<unknown>
  readonly #top: Level = {}
  readonly #open: Level[] = []
  #made = 0

  constructor(statements: Statements, send: (sql: string) => Promise<unknown>) {
    this.#statements = statements
    this.#send = send
  }

  run(from: Path, work: (inside: Path) => unknown): Promise<unknown> {
    const path = withCallers(from)
    const parent = this.#open.findLast((level) => path.includes(level)) ?? this.#top
    this.#statements.unfinishedSavepoints++
    const result = Promise.resolve(parent.last).then(() => this.#run(path, work))
    parent.last = result.then(noop, noop).then(() => this.#statements.unfinishedSavepoints--)
    return result
  }

  /** Call for each of the application's statements. */
  noteStatement(from: Path): void {
    markShared(this.#open, from)
  }

  async #run(path: Path, work: (inside: Path) => unknown): Promise<unknown> {
    const name = `scopewire_${++this.#made}`
    const level: Level = {}
    this.#open.push(level)
    try {
      await this.#send(`SAVEPOINT ${name}`)
      try {
        const inside = [...path, level]
        const result = await runInside(inside, () => work(inside))
        await level.last
        await this.#send(`RELEASE SAVEPOINT ${name}`)
        return result
      } catch (error) {
        await level.last
        await this.#undo(name, level)
        throw error
      }
    } finally {
      this.#open.pop()
    }
  }

  /** If this fails the transaction fails, so the caller can be given the error of its own work. */
  async #undo(name: string, level: Level): Promise<void> {
    if (level.isShared) this.#statements.fail(undidOtherWork(this.#statements.name))
    await this.#send(`ROLLBACK TO SAVEPOINT ${name}; RELEASE SAVEPOINT ${name}`).catch(noop)
  }
}
