import { once } from 'node:events'
import { connect } from 'node:net'
import { vi } from 'vitest'

export const until = (check, timeout = 20_000) => vi.waitFor(check, { timeout, interval: 25 })

export const orderOf = (sku, quantity = 1, rest = {}) => ({
  lines: [{ sku, quantity }],
  currency: 'EUR',
  payment: 'invoice',
  ...rest,
})

export function client(url, key?) {
  async function send(method, path, body?, headers = {}) {
    const response = await fetch(url + path, {
      method,
      body: body?.constructor === Object ? JSON.stringify(body) : body,
      headers: {
        ...(key && { authorization: `Bearer ${key}` }),
        ...(body !== undefined && { 'content-type': 'application/json' }),
        ...headers,
      },
    })
    const text = await response.text()
    const json = /json/.test(response.headers.get('content-type'))
    return { status: response.status, headers: response.headers, body: json ? JSON.parse(text) : text }
  }
  return {
    get: (path, headers?) => send('GET', path, undefined, headers),
    post: (path, body?, headers?) => send('POST', path, body, headers),
    place: (order, key?) => send('POST', '/orders', order, key && { 'idempotency-key': key }),
  }
}

/** Sends the head of a `POST /orders` on a socket of its own, and leaves the body to the caller. */
export async function beginOrder(url, key, headers) {
  const { hostname, port } = new URL(url)
  const socket = connect(Number(port), hostname).setEncoding('utf8')
  let received = ''
  socket.on('data', (text) => {
    received += text
  })
  socket.on('error', () => {})
  await once(socket, 'connect')
  const all = {
    host: hostname,
    authorization: `Bearer ${key}`,
    'content-type': 'application/json',
    ...headers,
  }
  const lines = Object.entries(all).map(([name, value]) => `${name}: ${value}\r\n`)
  socket.write(`POST /orders HTTP/1.1\r\n${lines.join('')}\r\n`)
  return { socket, received: () => received }
}
