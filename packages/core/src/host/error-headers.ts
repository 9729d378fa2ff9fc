import type { OutgoingHttpHeader, ServerResponse } from 'node:http'
import { entriesOf, headersIndex } from './calls.js'

export type Headers = Record<string, OutgoingHttpHeader | undefined>

/** Node's response has these, and so does a framework's that keeps headers of its own. */
export interface HasHeaders {
  getHeaders(): Headers
  removeHeader(name: string): unknown
}

const SUCCESS = /^(location|set-cookie|etag|last-modified|transfer-encoding|trailer|content-(?!security))/
const POLICY =
  /^(access-control-|cross-origin-|content-security-|strict-transport-|referrer-policy|permissions-policy|x-content-type-options|x-frame-options|x-request-id$|vary$|connection$)/

/**
 * Takes a success's headers off a response that is to carry an error. Those set before the handler ran stay,
 * and so do those without which a browser could not read the error.
 */
export function resetHeaders(response: HasHeaders, res: ServerResponse, beforeHandler: Headers = {}): void {
  for (const name of Object.keys(response.getHeaders())) {
    if (POLICY.test(name)) continue
    response.removeHeader(name)
    res.removeHeader(name)
  }
  for (const [name, value] of Object.entries(beforeHandler)) {
    if (value !== undefined && !SUCCESS.test(name) && !POLICY.test(name)) res.setHeader(name, value)
  }
}

/** Leaves a response with exactly these headers. */
export function restoreHeaders(response: HasHeaders, res: ServerResponse, headers: Headers): void {
  for (const name of Object.keys(response.getHeaders())) response.removeHeader(name)
  for (const [name, value] of Object.entries(headers)) if (value !== undefined) res.setHeader(name, value)
}

const isCookie = ([name]: [string, unknown]) => String(name).toLowerCase() === 'set-cookie'
const cookiesIn = (value: unknown) => [value ?? []].flat().map(String)
const nameOf = (cookie: string) => cookie.split('=', 1)[0]
const isDeletion = (cookie: string) => /^[^=]*=(;|$)/.test(cookie)

/**
 * Keeps a success's cookies off the error that replaces it. Session middleware would set them again: from an
 * `onSend` hook on Fastify, and from inside `writeHead` on Express.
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

  /** The error response begins, perhaps with these arguments of `writeHead`. Its cookies are final. */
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
    // The only step of Node's that follows every hook on `writeHead`.
    const store = res._storeHeader
    res._storeHeader = (...args) => {
      apply()
      return store?.apply(res, args)
    }
  }
}
