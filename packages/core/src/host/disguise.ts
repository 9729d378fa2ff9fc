import type { ServerResponse } from 'node:http'

/** Makes a response look sent, and deaf to changes. Gives the function that undoes it. */
export function disguise(res: ServerResponse, isEnded: () => boolean): () => void {
  const ignored = { value: () => res, writable: true }
  const masks: PropertyDescriptorMap = {
    headersSent: { get: () => true },
    writableEnded: { get: isEnded },
    statusMessage: { value: ownStatusMessage(res), writable: true },
    setHeader: ignored,
    setHeaders: ignored,
    appendHeader: ignored,
    removeHeader: ignored,
  }
  const originals = Object.entries(masks).map(([key, mask]) => {
    const original = Object.getOwnPropertyDescriptor(res, key)
    Object.defineProperty(res, key, { ...mask, configurable: true })
    return [key, original] as const
  })
  const { statusCode } = res
  return () => {
    res.statusCode = statusCode
    // Last first: V8 keeps an object fast only if its newest property is the one deleted.
    for (const [key, original] of originals.reverse()) {
      if (original) Object.defineProperty(res, key, original)
      else Reflect.deleteProperty(res, key)
    }
  }
}

/** HTTP/2 has none, and warns whoever asks. */
export function ownStatusMessage(res: ServerResponse): string | undefined {
  return Object.hasOwn(res, 'statusMessage') ? res.statusMessage : undefined
}
