/** An error and its causes as one line for an operator, without a stack trace. */
export function explain(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  // A connection that failed on each of a host's addresses has no message of its own.
  const message = error instanceof AggregateError ? error.errors.map(explain).join('; ') : error.message
  return error.cause === undefined ? message : `${message}: ${explain(error.cause)}`
}
