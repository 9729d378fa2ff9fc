import type { Kysely, Transaction } from 'kysely'
import { afterCommit, closingSignal, compose, scoped, singleton, unitOfWork } from 'scopewire'
import { typeOf } from '../exact.js'

type Tables = { orders: { id: number } }
declare const db: Kysely<Tables>
declare function withLock(work: (token: string) => Promise<void>): Promise<void>
declare class Orders {
  constructor(tx: Transaction<Tables>, afterCommit: (callback: () => unknown) => void)
}

export const root = compose({
  db: singleton(() => db),
  tx: unitOfWork(({ db }: { db: Kysely<Tables> }, use) => db.transaction().execute(use)),
  wrapped: unitOfWork(({ db }: { db: Kysely<Tables> }, use) => db.transaction().execute((tx) => use({ tx }))),
  // An API that drops its callback's result shows nothing of the value, unless `use` is annotated.
  unseen: unitOfWork((_, use) => withLock(use)),
  lock: unitOfWork((_, use: (token: string) => Promise<void>) => withLock(use)),
  afterCommit: afterCommit(),
  closing: closingSignal(),
  orders: scoped(Orders, { args: ['tx', 'afterCommit'] }),
})

const { cradle } = root.createScope()
typeOf(cradle.tx).is<Transaction<Tables>>()
typeOf(cradle.wrapped).is<{ tx: Transaction<Tables> }>()
typeOf(cradle.unseen).is<unknown>()
typeOf(cradle.lock).is<string>()
typeOf(cradle.closing).is<AbortSignal>()
