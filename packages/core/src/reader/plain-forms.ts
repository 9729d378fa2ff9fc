import { ORIGINAL, type SourceReading } from './reading.js'

// Each expression is anchored at the start of the source and admits no string, regular expression or
// nested block, so it cannot match text that only looks like a parameter.
const NAME = String.raw`[A-Za-z_$][\w$]*`
const GAP = String.raw`(?:\s|//.*\r?\n|/\*(?:[^*]|\*(?!/))*\*/)*`
const FIELD = String.raw`[#\w$][#\w$\s.,=()[\]]*;`
const CLASS = String.raw`class(?:\s+(?!extends\b)${NAME})?(?:\s+extends\s+(?!class\b)[\w$.]+)?\s*\{`
const CONSTRUCTOR = String.raw`^${CLASS}(?:${GAP}${FIELD})*${GAP}constructor\s*\(\s*`
const FUNCTION = String.raw`^(?:async\s*)?(?:function\s+)?(?:${NAME}\s*)?\(\s*`
const KEYS = String.raw`\{([\w$\s,:]*)\}`
const COPY = String.raw`\s*this\.#?${NAME}\s*=\s*\1\.${NAME}(?:[;,]|(?=\r?\n| ?\}))`

const DESTRUCTURING_CLASS = new RegExp(CONSTRUCTOR + KEYS)
const DESTRUCTURING_FUNCTION = new RegExp(FUNCTION + KEYS)
const COPYING_CLASS = new RegExp(String.raw`${CONSTRUCTOR}(${NAME})\s*\)\s*\{((?:${COPY})*)\s*\}`)
const INERT = String.raw`\s*this\.#?${NAME}\s*=\s*(?:\[\]|\{\}|\d+|null|true|false|void 0|new (?:Map|Set)\(\))[;,]?`
const STORING_CLASS = new RegExp(
  String.raw`${CONSTRUCTOR}(${NAME})\s*\)\s*\{(?:\s*super\(\)[;,]?)?(?:${INERT})*\s*this\.(#?${NAME})\s*=\s*\1(?![\w$])[;,]?(?:${INERT})*\s*\}`,
)

/** Whether the source might reach its arguments other than through its parameters. */
export const mayUseArguments = (source: string): boolean => /arguments|eval|\\u/.test(source)

/**
 * Reads the first parameter of the commonest forms, `({ a, b: c })`, `constructor(deps) { this.a = deps.a }`
 * and `constructor(deps) { this.deps = deps }`, several times faster than a parser that has not warmed up.
 */
export function readPlainForm(source: string, isClass: boolean): SourceReading | undefined {
  const keys = (isClass ? DESTRUCTURING_CLASS : DESTRUCTURING_FUNCTION).exec(source)?.[1]
  if (keys !== undefined) {
    // A number is a key by its value, not its spelling.
    if (mayUseArguments(source) || /(^|[\s,])\d/.test(keys)) return undefined
    return required(keys.replace(/:\s*[\w$]+/g, '').match(/[\w$]+/g))
  }
  const field = isClass ? STORING_CLASS.exec(source)?.[2] : undefined
  if (field !== undefined) return { uses: [{ at: 0, view: ORIGINAL, field }], doubt: undefined }
  const body = isClass ? COPYING_CLASS.exec(source)?.[2] : undefined
  return body === undefined ? undefined : required(body.match(/(?<==\s*[\w$]+\.)[\w$]+/g))
}

const required = (names: string[] | null): SourceReading => ({
  uses: (names ?? []).map((name, at) => ({ at, view: ORIGINAL, name, optional: false, moment: 'always' })),
  doubt: undefined,
})
