import { ORIGINAL, type Use } from './reading.js'

// Parsing a whole class takes ten times as long as this scan. Whatever the scan is unsure of goes to the parser.

const COMMENT = String.raw`//.*|/\*[^]*?\*/`
const STRING = String.raw`'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"`
const TEMPLATE = String.raw`\x60(?:[^\x60\\$]|\\[^]|\$(?!\{)|\$\{[^{}\x60'"/]*\})*\x60`
const DIVISION = String.raw`/(?= )(?<=(?:[)\]]|[\w$](?<!\b(?:return|typeof|case|else|in|of|yield|await|void|throw|do))) /)`
/** Only as an argument or after `=`, where a slash cannot divide. */
const REGEXP = String.raw`/(?<=[(,=] ?/)(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+/[a-z]*`
const NOT_CODE = new RegExp(`${COMMENT}|${STRING}|${TEMPLATE}|${REGEXP}|${DIVISION}`, 'g')

/**
 * Another regular expression, a nested template, code with a `this` of its own, braces in a static field or block,
 * the operator `delete`, or `this` as a value.
 */
const UNSURE =
  /[/`'"\\]|\b(?:class|function|eval)\b|\bstatic\b(?:\s*|[^({;=]*=[^;{]*)\{|\bdelete\b(?<!\.delete)(?!\([^()]*\) ?\{)|\bthis\b(?!\.[#\w$])(?<!\.bind\(this|return this)|[{,]\s*(?:async\s+|[gs]et\s+|\*\s*)*(?!(?:if|for|while|switch)\b)[\w$]+\s*\((?:[^()]|\([^()]*\))*\)\s*\{/

const MEMBER = /\.([A-Za-z_$][\w$]*)(?:(?=\??\.[\w$]|[([])|(?=[,)])(?<=[(,]\s*this\.#?[\w$]+\.[\w$]+))/y
/** Returned, or put in a constant that is never compared: a comparison may be a lowered default. */
const TAKEN =
  /\.([A-Za-z_$][\w$]*)(?=\s*[;}]|\r?\n\s*(?!in\b|instanceof\b)[\w$])(?:(?<=\breturn this\.[#\w$.]+)|(?<=\bconst ([\w$]+) = this\.[#\w$.]+)(?!.*(?:\2\s*[=!]=|[=!]=\s*\2)))/sy
const DESTRUCTURED = /(?<=\bconst\s*\{([\w$\s,:]*)\}\s*=\s*this\.#?[\w$]+)(?=\s*;|\r?\n\s*[\w$}])/y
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
