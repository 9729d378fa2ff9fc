// The rules for an order's body, where the API differs from the defaults of either framework's JSON parser.
import type { IncomingHttpHeaders } from 'node:http'
import { invalid, Refusal } from '../domain/refusal.js'
import { LIMITS } from './limits.js'
import { tooLarge } from './problem.js'

/** Refuses, before the upload, a body that the headers already rule out. */
export function checkBodyHeaders(headers: IncomingHttpHeaders): void {
  const { 'content-type': type = '', 'content-encoding': encoding = 'identity' } = headers
  if (!/^application\/json\s*(;|$)/i.test(type) || encoding !== 'identity')
    throw new Refusal('unsupported-media-type')
  if (Number(headers['content-length']) > LIMITS.bodyBytes) throw tooLarge()
}

/** Windows tools save JSON as UTF-16 and send it unlabelled. Its byte-order mark cannot begin UTF-8. */
export function charsetOf(body: Buffer | null): string {
  if (body?.[0] === 0xff) return 'utf-16le'
  return body?.[0] === 0xfe ? 'utf-16be' : 'utf-8'
}

export const notJson = ({ message }: Error) => invalid({ field: 'body', message: `is not JSON (${message})` })
