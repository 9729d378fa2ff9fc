import type { Customer } from '../domain/model.js'
import { Refusal } from '../domain/refusal.js'
import { hashKey } from '../storage/customers.js'
import type { Pool } from '../storage/pool.js'

/** Uses the pool, not the request's transaction, which would keep the connection through the upload. */
export function authenticator({ pool, signal }: { pool: Pool; signal: AbortSignal }) {
  return async (authorization = ''): Promise<Customer> => {
    const key = /^Bearer +(\S+)$/i.exec(authorization)?.[1]
    if (!key) throw new Refusal('unauthorized', 'Send your key as "Authorization: Bearer <key>"')
    const sql = 'SELECT id FROM customers WHERE key_hash = $1'
    const [customer] = (await pool.query<Customer>(sql, [hashKey(key)], { signal })).rows
    if (!customer) throw new Refusal('unauthorized', 'This key is not known')
    return customer
  }
}

/** Whatever depends on the customer is closed to a scope that has none, even if a route forgets to sign in. */
export function requireCustomer({ caller }: { caller?: Customer }): Customer {
  if (!caller) throw new Refusal('unauthorized', 'Nobody is signed in')
  return caller
}
