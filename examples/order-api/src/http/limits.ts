export const LIMITS = { bodyBytes: 16_384, lines: 100, quantity: 10_000, pageSize: 100, drainMs: 8000 }

/** Options for Node's HTTP server. */
export const TIMEOUTS = {
  requestTimeout: 10_000,
  connectionsCheckingInterval: 1000,
  // Longer than the usual 60 s of a load balancer, which must be the one to close an idle connection.
  keepAliveTimeout: 65_000,
}
