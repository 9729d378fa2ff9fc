// The request that Scopewire exists for: a transaction that begins, commits and ends asynchronously.
import { AsyncLocalStorage } from 'node:async_hooks'
import { Transaction } from './services.js'

export const begin = async ({ pool }) => new Transaction({ pool })
export const commit = async (tx) => tx.commit()
export const end = async (tx) => tx.dispose()

/** A singleton that needs the request's user, from a `provider` or from `users`. */
export class RequestLogger {
  constructor({ currentUser }) {
    this.currentUser = currentUser
  }
  record(user) {
    if (this.currentUser() !== user) throw new Error("The logger got another request's user")
  }
}

export const users = new AsyncLocalStorage()
