/** The methods that can begin a response. */
export const NAMES = ['writeHead', 'write', 'end', 'flushHeaders'] as const

export type Name = (typeof NAMES)[number]
export type Method = (this: unknown, ...args: unknown[]) => unknown
export type Methods = Record<Name, Method>

/** A call on a response, kept for later. */
export interface HeldCall {
  readonly name: Name
  readonly method: Method
  readonly args: unknown[]
}

/** The caller of a dropped call may be waiting for its callback. */
export function answerCallback(args: unknown[], error?: unknown): void {
  const callback = args.at(-1)
  if (typeof callback === 'function') process.nextTick(callback, error)
}

/** Where the headers are among the arguments of `writeHead`. */
export function headersIndex(args: unknown[]): number {
  return typeof args[1] === 'string' || args[2] != null ? 2 : 1
}

/** Headers as pairs, from any form that `writeHead` takes. */
export function entriesOf(headers: unknown): [string, unknown][] {
  if (!Array.isArray(headers)) return Object.entries(headers ?? {})
  if (Array.isArray(headers[0])) return headers
  return headers.flatMap((name, index) => (index % 2 === 0 ? [[name, headers[index + 1]]] : []))
}
