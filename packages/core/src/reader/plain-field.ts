import { ORIGINAL, type Use } from './reading.js'

// Parsing a whole class takes ten times as long as this scan. Whatever the scan is unsure of goes to the parser.

const { raw } = String
const anyOf = (...patterns: string[]) => `(?:${patterns.join('|')})`

// The parts of a source that are not code. `\x60` is a backtick.
const COMMENT = raw`//.*|/\*[^]*?\*/`
const STRING = raw`'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"`
const PLAIN_PLACEHOLDER = raw`\$\{[^{}\x60'"/]*\}`
const TEMPLATE = raw`\x60(?:[^\x60\\$]|\\[^]|\$(?!\{)|${PLAIN_PLACEHOLDER})*\x60`
const KEYWORD = anyOf('return', 'typeof', 'case', 'else', 'in', 'of', 'yield', 'await', 'void', 'throw', 'do')
const END_OF_VALUE = raw`[)\]]|[\w$](?<!\b${KEYWORD})`
const DIVISION = `/(?= )(?<=(?:${END_OF_VALUE}) /)`
const CHARACTER_CLASS = raw`\[(?:[^\]\\\n]|\\.)*\]`
/** Only as an argument or after `=`, where a slash cannot divide. */
const REGEXP = raw`/(?<=[(,=] ?/)(?:[^/\\[\n]|\\.|${CHARACTER_CLASS})+/[a-z]*`
const NOT_CODE = new RegExp(anyOf(COMMENT, STRING, TEMPLATE, REGEXP, DIVISION), 'g')

// What makes the scan give up.
/** What is left of a regular expression or a nested template that `NOT_CODE` did not match. */
const LEFT_OVER_QUOTE = raw`[/\x60'"\\]`
const HAS_OWN_THIS = raw`\b(?:class|function|eval)\b`
const STATIC_WITH_BRACES = raw`\bstatic\b(?:\s*|[^({;=]*=[^;{]*)\{`
/** Not a call or a declaration of a method of that name. */
const DELETE_OPERATOR = raw`\bdelete\b(?<!\.delete)(?!\([^()]*\) ?\{)`
const THIS_AS_VALUE = raw`\bthis\b(?!\.[#\w$])(?<!\.bind\(this|return this)`
const METHOD_MODIFIERS = raw`(?:async\s+|[gs]et\s+|\*\s*)*`
const METHOD_NAME = raw`(?!(?:if|for|while|switch)\b)[\w$]+`
const PARAMETERS = raw`\((?:[^()]|\([^()]*\))*\)`
/** It has a `this` of its own too. */
const METHOD_IN_OBJECT = raw`[{,]\s*${METHOD_MODIFIERS}${METHOD_NAME}\s*${PARAMETERS}\s*\{`
const UNSURE = new RegExp(
  anyOf(LEFT_OVER_QUOTE, HAS_OWN_THIS, STATIC_WITH_BRACES, DELETE_OPERATOR, THIS_AS_VALUE, METHOD_IN_OBJECT),
)

// Each of the patterns below is matched just after a `this.field`. The first group is the names that are read.
const DOT_NAME = raw`\.([A-Za-z_$][\w$]*)`
const THIS_FIELD = raw`this\.#?[\w$]+`
const USED_AT_ONCE = raw`(?=\??\.[\w$]|[([])`
const IS_ARGUMENT = raw`(?=[,)])(?<=[(,]\s*${THIS_FIELD}\.[\w$]+)`
/** `this.field.name.method()`, or `f(this.field.name)`. */
const MEMBER = new RegExp(DOT_NAME + anyOf(USED_AT_ONCE, IS_ARGUMENT), 'y')

const ENDS_STATEMENT = raw`(?=\s*[;}]|\r?\n\s*(?!in\b|instanceof\b)[\w$])`
const IS_RETURNED = raw`(?<=\breturn this\.[#\w$.]+)`
const IS_PUT_IN_CONSTANT = raw`(?<=\bconst ([\w$]+) = this\.[#\w$.]+)`
/** A compiler may have turned a default value into a comparison of that constant with `undefined`. */
const NEVER_COMPARED = raw`(?!.*(?:\2\s*[=!]=|[=!]=\s*\2))`
/** `return this.field.name`, or `const x = this.field.name`. */
const TAKEN = new RegExp(
  DOT_NAME + ENDS_STATEMENT + anyOf(IS_RETURNED, IS_PUT_IN_CONSTANT + NEVER_COMPARED),
  'sy',
)

const PLAIN_PATTERN = raw`\{([\w$\s,:]*)\}`
/** `const { a, b: renamed } = this.field`. */
const DESTRUCTURED = new RegExp(
  raw`(?<=\bconst\s*${PLAIN_PATTERN}\s*=\s*${THIS_FIELD})(?=\s*;|\r?\n\s*[\w$}])`,
  'y',
)

/** `this.field = deps`. */
const STORED = /\s*=\s*(?!null|void|undefined)[\w$]+\s*[;,}\n]/y

/**
 * The reads of a field in a class that only writes `this.field.name.…`, `f(this.field.name)`,
 * `const x = this.field.name` and `const { name } = this.field` in its methods, with how often its constructor fills the field.
 */
export function scanField(source: string, field: string): { uses: Use[]; writes: number } | undefined {
  const head = /^class[\w$.\s]*\{/.exec(source)?.[0]
  if (!head || !/^#?[\w$]+$/.test(field)) return undefined
  const code = source.slice(head.length).replace(NOT_CODE, blank)
  if (UNSURE.test(code)) return undefined
  // A field of this name with an initialiser.
  if (code.split(field).some((after, i, all) => i > 0 && /^\s*=/.test(after) && !all[i - 1]?.endsWith('.')))
    return undefined

  const uses: Use[] = []
  const mention = `this.${field}`
  const places = new Places(code)
  let writes = 0
  for (let at = code.indexOf(mention); at >= 0; at = code.indexOf(mention, at + 1)) {
    const end = at + mention.length
    if (/[\w$]/.test(code[end] ?? '')) continue
    if (/[\w$.#]/.test(code[at - 1] ?? '')) return undefined
    const matchAt = (pattern: RegExp) => Object.assign(pattern, { lastIndex: end }).exec(code)
    const place = places.at(at)
    if (place === 'static') return undefined
    if (place === 'construction') {
      if (!matchAt(STORED)) return undefined
      writes++
      continue
    }
    const keys = matchAt(MEMBER)?.[1] ?? matchAt(TAKEN)?.[1] ?? matchAt(DESTRUCTURED)?.[1]
    if (keys === undefined || keys === 'hasOwnProperty' || /(^|[\s,])\d/.test(keys)) return undefined
    for (const name of keys.replace(/:\s*[\w$]+/g, '').match(/[\w$]+/g) ?? []) {
      uses.push({ at, view: ORIGINAL, name, optional: false, moment: 'stored' })
    }
  }
  return { uses, writes }
}

/** Keeps only the code that a template holds. */
function blank(token: string): string {
  if (token === '/') return '*'
  if (/^\/[/*]/.test(token)) return ' '
  const parts = token[0] === '`' ? token.replace(/\\./gs, '').match(/(?<=\$\{)[^}]*/g) : null
  return `(${parts?.join(', ') ?? 0})`
}

/** Tells methods from the constructor and from field initialisers, for positions asked in order. */
class Places {
  readonly #code: string
  readonly #constructorAt: number
  #at = 0
  #depth = 0
  #memberAt = 0

  constructor(code: string) {
    this.#code = code
    this.#constructorAt = code.search(/(?<![\w$.])constructor\s*\(/)
  }

  at(position: number): 'method' | 'construction' | 'static' {
    for (; this.#at < position; this.#at++) {
      const char = this.#code[this.#at]
      if (char === '{' || char === '(') this.#depth++
      else if (char === ')') this.#depth--
      else if (char === '}' && --this.#depth === 0) this.#memberAt = this.#at
    }
    const inConstructor = this.#constructorAt >= this.#memberAt && this.#constructorAt < position
    const head = this.#headOfMember()
    if (/\bstatic\b/.test(head)) return 'static'
    return this.#depth > 0 && !inConstructor && !head.includes('=') ? 'method' : 'construction'
  }

  /** The text before the bracket that opened the current member: `name = ` for a field. */
  #headOfMember(): string {
    return /^[^({]*/.exec(this.#code.slice(this.#memberAt, this.#at))?.[0].split(';').at(-1) ?? ''
  }
}
