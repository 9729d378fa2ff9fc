import { route } from '../shared/ambient.js'
import { objections } from '../shared/errors.js'
import type { Library } from '../shared/library.js'
import { inSavepointWith } from '../shared/mode.js'
import type { Nested } from '../shared/nested.js'
import { isolationNamed } from '../shared/options.js'
import type { ScopedTransaction } from '../shared/scoped-transaction.js'
import { isPostgres, type Raw, takeFromPrisma } from './prisma-connection.js'
import { sendRequest } from './prisma-requests.js'
import type { Callback, Client, Request } from './prisma-types.js'

type Scoped = ScopedTransaction<Raw>

/** Prisma's own `request` of each handler, from before `ambient` replaced it. */
const originalOf =
  ({ _requestHandler: handler }: Client) =>
  (request: Request) =>
    Object.getPrototypeOf(handler).request.call(handler, request)

export const prisma: Library<Client, Raw> = {
  subpath: 'prisma',
  needs: 'a PrismaClient',
  accepts: (client) => typeof client.$executeRawUnsafe === 'function' || '_requestHandler' in client,
  objection(client) {
    if (typeof client.$extends !== 'function') return objections.isTransaction
    if (!client._requestHandler?.dataloader?.batches || !client._transactionWithCallback)
      return objections.version('Prisma', client._clientVersion, '6 and 7')
    const driver = client._engineConfig.adapter?.adapterName
    return driver === '@prisma/adapter-d1'
      ? objections.driver(driver, 'those with interactive transactions')
      : undefined
  },
  database(client) {
    if (isPostgres(client)) return 'postgres'
    return client._activeProvider === 'mysql' ? 'mysql' : 'other'
  },
  defaultIsolation: (client) => isolationNamed(client._engineConfig.transactionOptions.isolationLevel),
  take: (client, _, mode) => takeFromPrisma(client, mode),
  handOver: (client, transaction) => ({ value: handleOn(client, transaction) }),
  // Every extension of a client shares its request handler, and inherits from its `_originalClient`.
  join(client, ambient) {
    const handler = client._requestHandler
    ambient.replace(handler, 'request', (original, destination) => {
      const plain = (request: Request) => original.call(handler, request)
      return (request: Request) =>
        request.transaction?.kind === 'itx'
          ? plain(request)
          : route(
              destination,
              (joined) => sendRequest(client, plain, request, joined),
              () => plain(request),
            )
    })
    ambient.replace(
      client._originalClient,
      '_transactionWithCallback',
      (original, destination) =>
        function (this: Client, given: Callback) {
          const plain = () => original.call(this, given)
          // Prisma's own transaction objects have no `$extends`. This one was begun outside any scope.
          if (!this.$extends) return plain()
          const mode = { isolation: isolationNamed(given.options?.isolationLevel) }
          const asSavepoint = (joined: Scoped) =>
            inSavepointWith(joined, mode, (nested) => given.callback(handleOn(this, joined, nested)))
          return route(destination, asSavepoint, plain)
        },
    )
  },
}

/** A copy of `client`, with all its extensions, whose requests go to the transaction. */
function handleOn(client: Client, transaction: Scoped, nested?: Nested): Client {
  // `$extends` makes the copy. Appending nothing keeps what Prisma has cached about the extensions.
  const source = {
    _originalClient: client._originalClient,
    _extensions: { append: () => client._extensions },
  }
  const tx = client.$extends.call(source, {})
  const original = originalOf(client)
  return Object.defineProperties(tx, {
    _requestHandler: {
      value: { request: (request: Request) => sendRequest(client, original, request, transaction, nested) },
    },
    _transactionWithCallback: {
      value: ({ callback }: Callback) =>
        transaction.inSavepoint((inner) => callback(handleOn(client, transaction, inner)), nested),
    },
    // Extensions reach the client under them as `$parent`.
    _appliedParent: { get: () => handleOn(client._appliedParent, transaction, nested) },
    ...NOT_IN_A_TRANSACTION,
  })
}

/** As on Prisma's own transaction object. A further extension would send its requests outside the transaction. */
const NOT_IN_A_TRANSACTION = {
  $connect: { value: undefined },
  $disconnect: { value: undefined },
  $extends: { value: undefined },
  $use: { value: undefined },
}
