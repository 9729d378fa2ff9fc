import { describe, invalid, quote } from '../errors.js'

/** What an option must be: in words for the error message, and as a test. */
type Rule = readonly [expected: string, accepts: (value: unknown) => boolean]

const isRecord = (value: unknown) => typeof value === 'object' && value !== null && !Array.isArray(value)

export const rules = {
  any: ['anything', () => true],
  function: ['a function', (value) => typeof value === 'function'],
  disposer: ['a function or false', (value) => typeof value === 'function' || value === false],
  boolean: ['true or false', (value) => typeof value === 'boolean'],
  object: ['an object', isRecord],
  names: ['an array of names', (value) => Array.isArray(value) && value.every((n) => typeof n === 'string')],
  amount: ['a number, 0 or more', (value) => typeof value === 'number' && value >= 0],
} as const satisfies Record<string, Rule>

/** Throws at an option of the wrong type, and at an unknown one: a mistyped `dispose` would silently leak. */
export function checkOptions(caller: string, options: unknown, allowed: Record<string, Rule>): void {
  if (options === undefined) return
  if (!isRecord(options)) throw invalid(`${caller} takes an object of options, but got ${describe(options)}.`)
  for (const [key, value] of Object.entries(options as object)) {
    if (value === undefined) continue
    const rule = Object.hasOwn(allowed, key) ? allowed[key] : undefined
    if (!rule) {
      throw invalid(`${caller} has no option ${quote(key)}. Its options: ${Object.keys(allowed).join(', ')}.`)
    }
    if (!rule[1](value)) {
      throw invalid(`${caller}: the option ${quote(key)} must be ${rule[0]}, but is ${describe(value)}.`)
    }
  }
}

export function checkName(caller: string, name: unknown): void {
  if (typeof name !== 'string' && typeof name !== 'symbol') {
    throw invalid(`${caller} takes the name of a registration, but got ${describe(name)}.`)
  }
}

export function checkFunction(caller: string, value: unknown): void {
  if (typeof value !== 'function') throw invalid(`${caller} takes a function, but got ${describe(value)}.`)
}
