import { ScopewireError } from 'scopewire'
import { quote } from './core.js'

const RECOVER = 'To recover from an error, run the statement in a savepoint or a nested transaction.'

export function over(name: string): Error {
  return new ScopewireError(
    'SW_TRANSACTION_OVER',
    `The transaction ${quote(name)} is over. Work after the commit or rollback belongs in owned().`,
  )
}

export function leftIdle(name: string): Error {
  return new ScopewireError(
    'SW_TRANSACTION_OVER',
    `The transaction ${quote(name)} was rolled back, because it stayed idle after its request was aborted. ` +
      'Work that must outlast the client belongs in owned().',
  )
}

export function failedEarlier(name: string, cause: unknown): Error {
  return new ScopewireError(
    'SW_TRANSACTION_OVER',
    `The transaction ${quote(name)} takes no more statements, because an earlier one failed. ${RECOVER}`,
    { cause },
  )
}

/** The cause's text stays out of the message: the application caught it, and the client may see this one. */
export function statementFailed(name: string, cause: unknown): Error {
  if (cause instanceof ScopewireError) return cause
  const error = notCommitted(name, `one of its statements failed, or its connection was lost. ${RECOVER}`)
  return Object.defineProperty(error, 'cause', { value: cause, writable: true, configurable: true })
}

export function notCommitted(name: string, reason: string): Error {
  return new ScopewireError('SW_NOT_COMMITTED', `The transaction ${quote(name)} was rolled back: ${reason}`)
}

export function endedByHand(name: string): Error {
  return notCommitted(name, "its scope begins and commits it. To commit early, use 'await scope.commit()'.")
}

export function unfinished(name: string): Error {
  return notCommitted(name, 'a savepoint or nested transaction had not finished. Await it.')
}

export function lateAfterSavepoint(name: string): Error {
  return new ScopewireError(
    'SW_TRANSACTION_OVER',
    `A query on ${quote(name)} came after its commit. If it belongs to a savepoint that nobody awaited, ` +
      "only the first part of that savepoint's work is stored. Await it.",
  )
}

export function undidOtherWork(name: string): Error {
  return notCommitted(
    name,
    'a savepoint failed while other work used the transaction. Await it before anything else.',
  )
}

export function openCursor(name: string, waitedMs: number): Error {
  return new ScopewireError(
    'SW_OPEN_CURSOR',
    `A cursor on ${quote(name)} kept the commit or another statement waiting for ${waitedMs} ms. ` +
      'Read it to its end first, or stream it from a transaction of its own with readOnly: true.',
  )
}

export function noConnection(name: string, problem: string, options?: ErrorOptions): Error {
  const message = `The transaction ${quote(name)} got no connection${problem}`
  return Object.assign(new ScopewireError('SW_ACQUIRE_TIMEOUT', message, options), { statusCode: 503 })
}

export function cannotJoin(name: string, problem: string): Error {
  return new ScopewireError('SW_CANNOT_JOIN', `This cannot join the transaction ${quote(name)}: ${problem}`)
}

export function wrongClient(client: string | symbol, problem: string, options?: ErrorOptions): Error {
  return new ScopewireError('SW_WRONG_CLIENT', `transaction(${quote(client)}): ${problem}`, options)
}

/** Why a client is refused, as the end of a `wrongClient` message. */
export const objections = {
  isTransaction: 'it is a transaction already. For a savepoint in it, use unitOfWork().',
  oneConnection:
    "it has a single connection, on which requests would run inside each other's transactions. Use a pool.",
  driver: (driver: unknown, supported: string) =>
    `the driver ${quote(driver)} cannot hold a transaction across an await, or is not known to. ` +
    `The supported drivers are ${supported}. For another that can, use unitOfWork().`,
  version: (library: string, found: unknown, supported: string) =>
    `${library} ${found} is not supported, only ${supported}. For another version, use unitOfWork().`,
  notAmbient: (driver: unknown, supported: string) =>
    `'ambient' does not work on the driver ${quote(driver)}, only on ${supported}. ` +
    'Leave it out, and ask for the transaction by name.',
}

/** A driver's own way of saying that it cannot do what the options ask. `register` adds the client's name. */
export class Unsupported extends Error {}

export const noReadOnly = () => new Unsupported('this driver cannot make a transaction read-only.')
