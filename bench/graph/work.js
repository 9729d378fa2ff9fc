/** What happened to this process's transactions. The harness compares it with the requests it made. */
export const ledger = { opened: 0, committed: 0, disposed: 0, lastGraph: undefined }

/** The work of one request. It reads every service, and throws if the graph is not wired as it should be. */
export function quote(checkout) {
  const { orders, pricing, shipper } = checkout.processor
  const { tx, user } = orders
  const { audit } = checkout
  if (!tx.open) throw new Error('The transaction was used after its disposal')
  if (shipper.inventory.tx !== tx || shipper.audit !== audit || audit.user !== user) {
    throw new Error('A scoped service was built twice in one request')
  }
  audit.logger.record(user)
  // The graph escapes, so the compiler cannot remove its allocation.
  ledger.lastGraph = checkout
  return user.id + tx.pool.stock * pricing.catalog.price + pricing.config.taxPercent
}

/** What `quote` must give for a user. */
export const expectedQuote = (userId) => userId + 1770

/** For the subjects whose container disposes nothing. */
export const releaseByHand = (checkout) => checkout.processor.orders.tx.dispose()

/** The request value over HTTP. */
export const userOf = (request) => ({ id: Number(request.headers['x-user']) })
