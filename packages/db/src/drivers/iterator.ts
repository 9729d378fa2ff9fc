import { noop } from '../shared/core.js'
import type { Statements } from '../shared/statements.js'

/** Runs a cursor that is read as an async iterator. Its reader fails at once if the transaction cuts it short. */
export async function* runIterator<Chunk>(statements: Statements, chunks: AsyncIterableIterator<Chunk>) {
  let failure: { error: unknown } | undefined
  // Replaced at each step: `Promise.race` with one long-lived promise would keep every chunk.
  let interrupt: (error: unknown) => void = noop
  const step = <Result>(take: () => Promise<Result>) =>
    new Promise<Result>((resolve, reject) => {
      if (failure) throw failure.error
      interrupt = reject
      take().then(resolve, reject)
    })
  const stop = (error: unknown) => {
    failure = { error }
    interrupt(error)
    chunks.return?.().catch(noop)
  }

  type Turn = { end(value?: unknown): void; fail(error: unknown): void }
  const turn = await step(
    () =>
      new Promise<Turn>((onTurn) => {
        void statements.cursor(() => new Promise((end, fail) => onTurn({ end, fail })), stop)
      }),
  )
  try {
    for (let next = await step(() => chunks.next()); !next.done; next = await step(() => chunks.next())) {
      yield next.value
    }
  } catch (error) {
    turn.fail(error)
    throw error
  } finally {
    chunks.return?.().catch(noop)
    turn.end()
  }
}
