// The TypeScript compiler moves lines, so a stack trace of compiled code would point at the wrong ones.
import { SourceMap } from 'node:module'

const maps = new Map<string, string>()

export function keepSourceMap(file: string, json: string): void {
  maps.set(file, json)
}

/** Rewrites each `file:line:column` of a compiled file to the line of its source. jiti keeps lines, but not columns. */
export function withSourceLines(stack: string): string {
  return stack.replace(/(?<=at |\()([^\n]+?):(\d+):\d+/g, (place, before: string, line: string) => {
    const [, json] = [...maps].find(([file]) => before.endsWith(file)) ?? []
    if (!json) return place
    const entry = new SourceMap(JSON.parse(json)).findEntry(Number(line) - 1, Number.MAX_SAFE_INTEGER)
    return 'originalLine' in entry ? `${before}:${entry.originalLine + 1}` : place
  })
}
