import { AsyncLocalStorage } from 'node:async_hooks'
import { noop } from '../shared/core.js'
import { undidOtherWork } from '../shared/errors.js'
import type { Statements } from '../shared/statements.js'

/** The transaction, or a savepoint in it. */
interface Level {
  /** The savepoint last asked for directly inside this level. */
  last?: Promise<unknown>
  /** A statement from outside its work ran while it was open, so rolling it back would undo that too. */
  isShared?: boolean
}

/** The savepoints that a caller is inside. */
export type Path = readonly Level[]

/** Services go on using the outer `tx` inside a savepoint, so only this tells nested work from concurrent work. */
const callers = new AsyncLocalStorage<Path>()
const withCallers = (path: Path): Path => [...new Set([...path, ...(callers.getStore() ?? [])])]
let running = 0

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
    const path = withCallers(from)
    for (const level of this.#open) level.isShared ||= !path.includes(level)
  }

  async #run(path: Path, work: (inside: Path) => unknown): Promise<unknown> {
    const name = `scopewire_${++this.#made}`
    const level: Level = {}
    this.#open.push(level)
    running++
    try {
      await this.#send(`SAVEPOINT ${name}`)
      try {
        const inside = [...path, level]
        const result = await callers.run(inside, work, inside)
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
      // On Node 20, AsyncLocalStorage slows every promise for as long as it is enabled.
      if (--running === 0) callers.disable()
    }
  }

  /** If this fails the transaction fails, so the caller can be given the error of its own work. */
  async #undo(name: string, level: Level): Promise<void> {
    if (level.isShared) this.#statements.fail(undidOtherWork(this.#statements.name))
    await this.#send(`ROLLBACK TO SAVEPOINT ${name}; RELEASE SAVEPOINT ${name}`).catch(noop)
  }
}
