import { eq } from 'drizzle-orm'
import type { Tx } from '../database.ts'
import { notes } from './schema.ts'

type Dependencies = { tx: Tx; userId: string }

/** The notes of the user who made the request. */
export class Notes {
  readonly #deps: Dependencies
  constructor(deps: Dependencies) {
    this.#deps = deps
  }

  async add(text: string, expiresAt?: Date) {
    const { tx, userId } = this.#deps
    const [note] = await tx.insert(notes).values({ userId, text, expiresAt }).returning()
    return note
  }

  async list() {
    const { tx, userId } = this.#deps
    return tx.select().from(notes).where(eq(notes.userId, userId)).orderBy(notes.id)
  }
}
