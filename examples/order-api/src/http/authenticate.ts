import type { Customer } from '../domain/model.js'
import { Refusal } from '../domain/refusal.js'
import type { CustomerStore } from '../storage/customers.js'

type WithCustomers = <R>(work: (customers: CustomerStore) => Promise<R>) => Promise<R>

/** Looks the key up in a transaction of its own. The request's would hold a connection while the body uploads. */
export function authenticator({ withCustomers }: { withCustomers: WithCustomers }) {
  return async (authorization = ''): Promise<Customer> => {
    const key = /^Bearer +(\S+)$/i.exec(authorization)?.[1]
    if (!key) throw new Refusal('unauthorized', 'Send your key as "Authorization: Bearer <key>"')
    const customer = await withCustomers((customers) => customers.findByKey(key))
    if (!customer) throw new Refusal('unauthorized')
    return customer
  }
}

/** Whatever depends on the customer is closed to a scope that has none, even if a route forgets to sign in. */
export function requireCustomer({ caller }: { caller?: Customer }): Customer {
  if (!caller) throw new Refusal('unauthorized', 'Nobody is signed in')
  return caller
}
