import { once } from 'node:events'
import { request } from 'node:http'
import { gunzipSync } from 'node:zlib'
import { latch } from './services.js'

/** One request. `response` never rejects: `complete` is false if the connection broke. */
export function exchange(port, path, { body, unfinished = false, ...options } = {}) {
  const req = request({ host: '127.0.0.1', port, path, agent: false, ...options })
  const firstChunk = latch()
  const response = latch()
  const chunks = []
  const state = { req, chunks, firstChunk, response, hasHead: false }
  req.on('error', () => state.hasHead || response.open({ complete: false }))
  req.on('response', (res) => {
    state.hasHead = true
    res.on('error', () => {})
    res.on('data', (chunk) => {
      chunks.push(chunk)
      firstChunk.open(chunk)
    })
    res.on('close', () => {
      const { statusCode: status, statusMessage, headers, complete } = res
      const bytes = Buffer.concat(chunks)
      const isZipped = complete && bytes.length > 0 && headers['content-encoding'] === 'gzip'
      const text = String(isZipped ? gunzipSync(bytes) : bytes)
      response.open({ status, statusMessage, headers, complete, body: text })
    })
  })
  if (unfinished) req.write(body)
  else req.end(body)
  return state
}

export const json = (body, more = {}) => ({
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: typeof body === 'string' ? body : JSON.stringify(body),
  ...more,
})

export const gzip = { headers: { 'accept-encoding': 'gzip' } }

/** Unlike `once`, does not reject on an 'error' event. */
export const closed = (emitter) => new Promise((resolve) => emitter.once('close', resolve))

export async function listening(server) {
  if (!server.listening) await once(server, 'listening')
  return server.address().port
}
