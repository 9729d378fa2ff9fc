import { owned, scoped, singleton } from 'scopewire'
import { startCleanup } from './cleanup.ts'
import { Notes } from './notes.ts'

export const notesModule = {
  notes: scoped(Notes),
  withTx: owned('tx'),
  // `eager` starts the job with the app, and `stop` runs first at shutdown.
  cleanup: singleton(startCleanup, { eager: true, stop: (job) => job.stop() }),
}
