import { lt } from 'drizzle-orm'
import type { Logger } from 'pino'
import type { Owned } from 'scopewire'
import type { Tx } from '../database.ts'
import { notes } from './schema.ts'

/** Deletes expired notes once a minute. `withTx` gives each run a scope and a transaction of its own. */
export function startCleanup({ withTx, logger }: { withTx: Owned<Tx>; logger: Logger }) {
  async function run() {
    await withTx((tx) => tx.delete(notes).where(lt(notes.expiresAt, new Date())))
  }
  const timer = setInterval(() => run().catch((error) => logger.error(error, 'The cleanup failed')), 60_000)
  return { run, stop: () => clearInterval(timer) }
}
