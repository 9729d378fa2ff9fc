import { eq } from 'drizzle-orm'
import type { AfterCommit } from 'scopewire'
import type { Tx } from '../database.ts'
import type { Mailer } from './mailer.ts'
import { hashPassword, passwordMatches } from './passwords.ts'
import { users } from './schema.ts'

type Dependencies = { tx: Tx; mailer: Mailer; afterCommit: AfterCommit }

export class Accounts {
  readonly #deps: Dependencies
  constructor(deps: Dependencies) {
    this.#deps = deps
  }

  /** Gives the new user's id, or undefined if the address has an account already. */
  async signUp(email: string, password: string) {
    const { tx, mailer, afterCommit } = this.#deps
    const passwordHash = await hashPassword(password)
    const [user] = await tx.insert(users).values({ email, passwordHash }).onConflictDoNothing().returning()
    // A mail cannot be rolled back, so it waits until the account is stored.
    if (user) afterCommit(() => mailer.send(email, 'Welcome'))
    return user?.id
  }

  /** Gives the user's id, or undefined if the address or the password is wrong. */
  async signIn(email: string, password: string) {
    const [user] = await this.#deps.tx.select().from(users).where(eq(users.email, email))
    return user && (await passwordMatches(password, user.passwordHash)) ? user.id : undefined
  }
}
