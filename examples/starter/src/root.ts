import { type Logger, pino } from 'pino'
import { afterCommit, compose, input, singleton } from 'scopewire'
import { transaction } from 'scopewire/drizzle'
import { accountsModule } from './accounts/module.ts'
import { type Config, readConfig } from './config.ts'
import { closeDatabase, openDatabase } from './database.ts'
import { notesModule } from './notes/module.ts'

const shared = {
  // One for the process.
  config: singleton(() => readConfig(process.env)),
  logger: singleton(({ config }: { config: Config }): Logger => pino({ level: config.LOG_LEVEL })),
  db: singleton(openDatabase, { dispose: closeDatabase }),

  // One for each request or job. `tx` commits before a successful response, and rolls back otherwise.
  tx: transaction('db'),
  afterCommit: afterCommit(),
  userId: input<string>(),
}

/** The whole application. Importing it builds nothing. */
export const root = compose(shared, accountsModule, notesModule).withChecks({ strict: true })

export type AppRoot = typeof root
