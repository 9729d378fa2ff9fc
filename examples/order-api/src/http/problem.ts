import { STATUS_CODES } from 'node:http'
import type { Logger } from 'pino'
import { z } from 'zod'
import { invalid, REASONS, Refusal } from '../domain/refusal.js'
import { isUnavailable } from '../storage/postgres.js'
import { LIMITS } from './limits.js'

export const PROBLEM_TYPE = 'application/problem+json'

export const noSuchRoute = () => new Refusal('not-found', 'There is no such route; see /docs')
export const tooLarge = () => new Refusal('body-too-large', `The body is over ${LIMITS.bodyBytes} bytes`)

/** The refusal for a part of a request that failed its schema. It names the first ten faulty fields. */
export function invalidPart(part: string, { issues }: z.ZodError): Refusal {
  if (part === 'params') return new Refusal('not-found')
  const fieldAt = (path: PropertyKey[]) =>
    part === 'headers' ? 'Idempotency-Key' : z.core.toDotPath(path) || (part === 'body' ? 'body' : 'query')
  return invalid(...issues.slice(0, 10).map(({ path, message }) => ({ field: fieldAt(path), message })))
}

/** An RFC 9457 body. */
export function problemOf({ reason: code, message: detail, errors }: Refusal, requestId: string) {
  const [status] = REASONS[code]
  return { type: 'about:blank', title: STATUS_CODES[status], status, code, detail, errors, requestId }
}

/** Turns any error into a response. What the client may not see goes to the log. */
export function toResponse(error: unknown, requestId: string, log: Pick<Logger, 'warn' | 'error'>) {
  const body = problemOf(toRefusal(error), requestId)
  const { status } = body
  if (status === 500) log.error({ component: 'http', err: error }, 'request failed')
  if (status === 503) log.warn({ component: 'http', err: error }, 'request turned away')

  const headers: Record<string, string> = { 'content-type': PROBLEM_TYPE, 'x-request-id': requestId }
  if (status === 401) headers['www-authenticate'] = 'Bearer'
  if (status === 503) headers['retry-after'] = '1'
  return { status, headers, body }
}

function toRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error
  // The frameworks and Scopewire mark their own errors with a status. Their messages are not for the client.
  const { statusCode, status = statusCode } = Object(error)
  if (status === 413) return tooLarge()
  if (status === 415) return new Refusal('unsupported-media-type')
  if (status >= 400 && status < 500) return new Refusal('malformed-request')
  return new Refusal(status === 503 || isUnavailable(error) ? 'unavailable' : 'internal-error')
}
