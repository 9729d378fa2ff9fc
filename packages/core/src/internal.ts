// What the other packages of this repository need of the core. No subpath exports this file.

export { describe, quote } from './errors.js'
export { toResolver } from './patterns/to-resolver.js'
export { checkFunction, checkName, checkOptions, rules } from './registration/options.js'
export type { Context } from './registration/recipe.js'
export { isObject, noop } from './registration/values.js'
export type { Derivation, Derived } from './types/derived.js'
