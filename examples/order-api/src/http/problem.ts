import { STATUS_CODES } from 'node:http'
import type { Logger } from 'pino'
import type { z } from 'zod'
import { type Reason, Refusal } from '../domain/refusal.js'
import { DatabaseUnavailable } from '../storage/driver.js'
import type { Problem } from './schemas.js'

const STATUS: Record<Reason, number> = {
  'invalid-request': 400,
  unauthorized: 401,
  'insufficient-credit': 402,
  'not-found': 404,
  'out-of-stock': 409,
  'already-shipped': 409,
  'idempotency-key-reused': 422,
}

/** A refusal at the level of HTTP. Its message, too, is meant for the client. */
export class HttpRefusal extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
  ) {
    super(message)
  }
}

export const noSuchRoute = () => new HttpRefusal(404, 'not-found', 'There is no such route; see /docs')

/** Turns any error into an RFC 9457 response. What the client may not see goes to the log. */
export function toProblem(error: unknown, requestId: string, log: Pick<Logger, 'warn' | 'error'>) {
  const { status, ...rest } = describe(error)
  if (status === 500) log.error({ component: 'http', err: error }, 'request failed')
  if (status === 503) log.warn({ component: 'http', err: error }, 'request turned away')

  const headers: Record<string, string> = {
    'content-type': 'application/problem+json; charset=utf-8',
    'x-request-id': requestId,
  }
  if (status === 401) headers['www-authenticate'] = 'Bearer'
  if (status === 503) headers['retry-after'] = '1'

  const title = STATUS_CODES[status] ?? 'Error'
  const problem: z.infer<typeof Problem> = { type: 'about:blank', title, status, ...rest, requestId }
  return { status, headers, body: JSON.stringify(problem) }
}

function describe(error: unknown) {
  if (error instanceof Refusal) {
    return { status: STATUS[error.reason], code: error.reason, detail: error.message, errors: error.errors }
  }
  if (error instanceof HttpRefusal) return { status: error.status, code: error.code, detail: error.message }

  // The frameworks and Scopewire mark their own errors with a status; their wording stays inside.
  const { statusCode, status = statusCode } = Object(error)
  if (error instanceof DatabaseUnavailable || status === 503) {
    return { status: 503, code: 'unavailable', detail: 'The service is unavailable; try again shortly' }
  }
  if (status >= 400 && status < 500) {
    return { status: Number(status), code: 'malformed-request', detail: 'The request is malformed' }
  }
  return { status: 500, code: 'internal-error', detail: 'The request failed on our side' }
}
