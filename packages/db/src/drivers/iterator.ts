import type { Route } from '../shared/connection.js'
import { noop } from '../shared/core.js'

/** Runs a cursor that is read as an async iterator. Its reader fails at once if the transaction cuts it short. */
export async function* runIterator<Raw, Chunk>(
  route: Route<Raw>,
  open: (raw: Raw) => AsyncIterableIterator<Chunk>,
) {
  let opened: AsyncIterableIterator<Chunk> | undefined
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
    opened?.return?.().catch(noop)
  }

  type Turn = { raw: Raw; end(value?: unknown): void; fail(error: unknown): void }
  const turn = await step(
    () =>
      new Promise<Turn>((onTurn) => {
        void route.cursor((raw) => new Promise((end, fail) => onTurn({ raw, end, fail })), stop)
      }),
  )
  try {
    const chunks = open(turn.raw)
    opened = chunks
    for (let next = await step(() => chunks.next()); !next.done; next = await step(() => chunks.next())) {
      yield next.value
    }
  } catch (error) {
    turn.fail(error)
    throw error
  } finally {
    opened?.return?.().catch(noop)
    turn.end()
  }
}
