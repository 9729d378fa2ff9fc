import type { OutgoingHttpHeader, ServerResponse } from 'node:http'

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
