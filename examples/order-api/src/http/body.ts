import type { IncomingMessage } from 'node:http'
import getRawBody from 'raw-body'
import { invalid } from '../domain/refusal.js'
import { HttpRefusal } from './problem.js'
import { LIMITS } from './schemas.js'

export const notJson = () =>
  new HttpRefusal(
    415,
    'unsupported-media-type',
    'Send the body uncompressed, with Content-Type: application/json',
  )

/** One reader for both frameworks, whose own differ in what they accept and in how soon they refuse. */
export async function readJson(request: IncomingMessage): Promise<unknown> {
  const { 'content-type': type = '', 'content-encoding': encoding = 'identity' } = request.headers
  if (!/^application\/json\s*(;|$)/i.test(type) || encoding !== 'identity') throw notJson()

  const length = request.headers['content-length']
  const bytes = await getRawBody(request, { length, limit: LIMITS.bodyBytes }).catch((error) => {
    // The rest is discarded as it comes: closing would hide the answer from a client that is still sending.
    request.resume()
    throw error.status === 413
      ? new HttpRefusal(413, 'body-too-large', `The body is over ${LIMITS.bodyBytes} bytes`)
      : invalid({ field: 'body', message: 'did not arrive whole' })
  })
  try {
    // The decoder drops the byte-order mark.
    return JSON.parse(new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes))
  } catch (error) {
    const message = error instanceof SyntaxError ? `is not JSON (${error.message})` : 'is not UTF-8 text'
    throw invalid({ field: 'body', message })
  }
}

function encodingOf([first, second]: Buffer): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le'
  if (first === 0xfe && second === 0xff) return 'utf-16be'
  return 'utf-8'
}
