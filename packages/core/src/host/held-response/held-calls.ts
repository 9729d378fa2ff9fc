/** The methods of Node's response that can begin it. The gate replaces each of them. */
export const WRITING_METHODS = ['writeHead', 'write', 'end', 'flushHeaders'] as const

export type MethodName = (typeof WRITING_METHODS)[number]
export type Method = (this: unknown, ...args: unknown[]) => unknown
export type Methods = Record<MethodName, Method>

/** A call on a response, recorded so that it can be made after the commit. */
export interface HeldCall {
  readonly name: MethodName
  readonly method: Method
  readonly args: unknown[]
}

/** Calls the callback of a `write` or `end` that is being dropped, since its caller may be waiting for it. */
export function answerCallback(args: unknown[], error?: unknown): void {
  const callback = args.at(-1)
  if (typeof callback === 'function') process.nextTick(callback, error)
}

/** Where the headers are among the arguments of `writeHead(status, statusMessage?, headers?)`. */
export function headersIndex(args: unknown[]): number {
  return typeof args[1] === 'string' || args[2] != null ? 2 : 1
}

/** Headers as pairs, from any form that `writeHead` takes: an object, a list of pairs or a flat list. */
export function entriesOf(headers: unknown): [string, unknown][] {
  if (!Array.isArray(headers)) return Object.entries(headers ?? {})
  if (Array.isArray(headers[0])) return headers
  return headers.flatMap((name, index) => (index % 2 === 0 ? [[name, headers[index + 1]]] : []))
}
