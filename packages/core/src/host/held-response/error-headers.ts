// Which headers and cookies stay on a response when the error of a failed commit takes the place of its success.
import type { OutgoingHttpHeader, ServerResponse } from 'node:http'
import { entriesOf, headersIndex } from './held-calls.js'

export type Headers = Record<string, OutgoingHttpHeader | undefined>

/** Node's response has these, and so does a framework's that keeps headers of its own. */
export interface HasHeaders {
  getHeaders(): Headers
  removeHeader(name: string): unknown
}

/** Matches a header by its name, or by the start of its name where the pattern ends in `*`. */
const anyOf = (...patterns: string[]) => new RegExp(`^(${patterns.join('|').replaceAll('*', '.*')})$`)

/** Headers without which a browser could not read the error, or would read it less safely. */
const KEPT_FOR_ERRORS = anyOf(
  'access-control-*',
  'connection',
  'content-security-*',
  'cross-origin-*',
  'permissions-policy*',
  'referrer-policy',
  'strict-transport-*',
  'vary',
  'x-content-type-options',
  'x-frame-options',
  'x-request-id',
)

/** Headers that describe the success, even if they were set before the handler ran. */
const ONLY_FOR_SUCCESS = anyOf(
  'content-*',
  'etag',
  'last-modified',
  'location',
  'set-cookie*',
  'trailer',
  'transfer-encoding',
)

/**
 * Takes a success's headers off a response that is to carry an error. Those set before the handler ran stay,
 * and so do those without which a browser could not read the error.
 */
export function resetHeaders(response: HasHeaders, res: ServerResponse, beforeHandler: Headers = {}): void {
  for (const name of Object.keys(response.getHeaders())) {
    if (!KEPT_FOR_ERRORS.test(name)) removeHeader(response, res, name)
  }
  for (const [name, value] of Object.entries(beforeHandler)) {
    if (value !== undefined && !ONLY_FOR_SUCCESS.test(name) && !KEPT_FOR_ERRORS.test(name))
      res.setHeader(name, value)
  }
}

/** Leaves a response with exactly these headers. */
export function restoreHeaders(response: HasHeaders, res: ServerResponse, headers: Headers): void {
  for (const name of Object.keys(response.getHeaders())) removeHeader(response, res, name)
  for (const [name, value] of Object.entries(headers)) if (value !== undefined) res.setHeader(name, value)
}

/** Fastify 5.0's `reply.removeHeader` leaves a header that was set on Node's response. See timeouts.test.ts. */
function removeHeader(response: HasHeaders, res: ServerResponse, name: string): void {
  response.removeHeader(name)
  res.removeHeader(name)
}

const isCookie = ([name]: [string, unknown]) => String(name).toLowerCase() === 'set-cookie'
const cookiesIn = (value: unknown) => [value ?? []].flat().map(String)
const nameOf = (cookie: string) => cookie.split('=', 1)[0]
const isDeletion = (cookie: string) => /^[^=]*=(;|$)/.test(cookie)

/**
 * Keeps a success's cookies off the error that replaces it. Removing them once is not enough: @fastify/session sets
 * its cookie again from an `onSend` hook, and express-session from inside `writeHead`. See failed-commit.test.ts.
 */
export class ErrorCookies {
  readonly #res: ServerResponse & { _storeHeader?: (...args: unknown[]) => unknown }
  readonly #forbidden = new Set<string | undefined>()
  #isSettled = false

  /** @param head the arguments of the success's `writeHead` */
  constructor(res: ServerResponse, head: unknown[] = []) {
    this.#res = res
    for (const [, value] of entriesOf(head[headersIndex(head)]).filter(isCookie)) this.forbid(value)
  }

  forbid(cookies: unknown): void {
    for (const cookie of cookiesIn(cookies)) this.#forbidden.add(nameOf(cookie))
  }

  /** Fixes the error's cookies as its response begins. `head` is the arguments of its `writeHead`, if any. */
  settle(head: unknown[] = []): void {
    const res = this.#res
    if (this.#isSettled || res.headersSent) return
    this.#isSettled = true
    const index = headersIndex(head)
    const entries = entriesOf(head[index])
    const given = entries.filter(isCookie).flatMap(([, value]) => value)
    const allowed = cookiesIn(given.length > 0 ? given : res.getHeader('set-cookie')).filter(
      (cookie) => isDeletion(cookie) || !this.#forbidden.has(nameOf(cookie)),
    )
    if (given.length > 0) head[index] = Object.fromEntries(entries.filter((entry) => !isCookie(entry)))
    const apply = () =>
      allowed.length > 0 ? res.setHeader('set-cookie', [...allowed]) : res.removeHeader('set-cookie')
    apply()
    // Node calls `_storeHeader` at the end of `writeHead`, so this runs after every hook that middleware put there.
    const store = res._storeHeader
    res._storeHeader = (...args) => {
      apply()
      return store?.apply(res, args)
    }
  }
}
