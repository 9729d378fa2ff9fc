import { compose, singleton, unitOfWork } from 'scopewire'
import type { Pool, Transaction } from '../shop.js'

compose({
  // error: 'tx' needs 'pool', which is not registered
  tx: unitOfWork(async ({ pool }: { pool: Pool }, use) => use(await pool.begin())),
  // error: singleton 'report' needs 'tx', which is scoped
  report: singleton(({ tx }: { tx: Transaction }) => tx),
})
