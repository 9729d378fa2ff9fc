import { scoped, singleton } from 'scopewire'
import { Accounts } from './accounts.ts'
import { logMailer } from './mailer.ts'

export const accountsModule = {
  accounts: scoped(Accounts),
  mailer: singleton(logMailer),
}
