import { noop } from './core.js'
import type { Begun } from './library.js'
import type { Statements } from './statements.js'

/** Thrown into the library's callback to make it roll back. */
const ROLL_BACK = new Error('The scope ended without a commit.')

/** For a library that only lends its transaction to a callback: keeps that waiting until the commit or rollback. */
export function holdOpen<Value>(
  lend: (use: (value: Value) => Promise<void>) => PromiseLike<unknown>,
): Promise<Begun<Value>> {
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
        onBegun({ value, commit, rollback, release: () => rollback().catch(noop) })
      })
    const finished = (async () => lend(use))()
    finished.catch(onFailure)
  })
}

/** For a driver that sends COMMIT itself, where `statements` would not see it. */
export async function committedUnseen<Value>(
  beginning: Promise<Begun<Value>>,
  statements: Statements,
): Promise<Begun<Value>> {
  const begun = await beginning
  return { ...begun, commit: () => statements.run('COMMIT', begun.commit) }
}
