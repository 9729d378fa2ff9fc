// The early checks for HTTP/2. A spare response cannot be made without a connection, so Node's rules for a status and
// headers are restated here. http2-like-node.test.ts compares them with Node's own.

import { type ServerResponse, validateHeaderName } from 'node:http'
import { entriesOf } from './held-calls.js'

const HTTP1_ONLY_HEADERS = new Set([
  'http2-settings',
  'keep-alive',
  'proxy-connection',
  'transfer-encoding',
  'upgrade',
])

const SINGLE_VALUE_HEADERS = new Set([
  'access-control-allow-credentials',
  'access-control-max-age',
  'access-control-request-method',
  'age',
  'authorization',
  'content-encoding',
  'content-language',
  'content-length',
  'content-location',
  'content-md5',
  'content-range',
  'content-type',
  'date',
  'dnt',
  'etag',
  'expires',
  'from',
  'host',
  'if-match',
  'if-modified-since',
  'if-none-match',
  'if-range',
  'if-unmodified-since',
  'last-modified',
  'location',
  'max-forwards',
  'proxy-authorization',
  'range',
  'referer',
  'retry-after',
  'tk',
  'upgrade-insecure-requests',
  'user-agent',
  'x-content-type-options',
])

export function checkHttp2(res: ServerResponse, status: unknown, headers: unknown): void {
  if (!(Number(status) >= 200 && Number(status) < 600)) {
    throw http2Error('ERR_HTTP2_STATUS_INVALID', `the status ${status}`)
  }
  for (const [given, value] of [...Object.entries(res.getHeaders()), ...entriesOf(headers)]) {
    const name = String(given).toLowerCase()
    if (name === ':status') continue
    validateHeaderName(name)
    if (value === undefined || value === null) {
      throw http2Error('ERR_HTTP2_INVALID_HEADER_VALUE', `the header '${name}' without a value`)
    }
    if (HTTP1_ONLY_HEADERS.has(name) || (name === 'te' && String(value) !== 'trailers')) {
      throw http2Error('ERR_HTTP2_INVALID_CONNECTION_HEADERS', `the header '${name}'`)
    }
    if (Array.isArray(value) && value.length > 1 && SINGLE_VALUE_HEADERS.has(name)) {
      throw http2Error('ERR_HTTP2_HEADER_SINGLE_VALUE', `several values for the header '${name}'`)
    }
  }
}

function http2Error(code: string, what: string): Error {
  return Object.assign(new TypeError(`HTTP/2 cannot send ${what}.`), { code })
}
