import { noop } from './core.js'

/** Thrown into the library's callback to make it roll back. */
const ROLL_BACK = new Error('The scope ended without a commit.')

export interface Held<Value> {
  readonly value: Value
  /** The library's own promise. It rejects early if the connection is lost. */
  readonly finished: Promise<unknown>
  commit(): Promise<unknown>
  rollback(): Promise<unknown>
  /** Rolls back, unless it has ended already. */
  release(): Promise<unknown>
}

/** For a library that only lends its transaction to a callback: keeps that waiting until the commit or rollback. */
export function holdOpen<Value>(
  lend: (use: (value: Value) => Promise<void>) => PromiseLike<unknown>,
): Promise<Held<Value>> {
  return new Promise((onBegun, onFailure) => {
    const use = (value: Value) =>
      new Promise<void>((resolve, reject) => {
        const rollback = async () => {
          reject(ROLL_BACK)
          await finished.catch((error) => {
            if (error !== ROLL_BACK) throw error
          })
        }
        const commit = () => {
          resolve()
          return finished
        }
        onBegun({ value, finished, commit, rollback, release: () => rollback().catch(noop) })
      })
    const finished: Promise<unknown> = Promise.resolve().then(() => lend(use))
    finished.catch(onFailure)
  })
}
