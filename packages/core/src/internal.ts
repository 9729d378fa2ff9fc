// What the other packages of this repository need of the core. No subpath exports this file.

export { Container } from './awilix/container.js'
export { describe, invalid, messageOf, quote } from './errors.js'
export { checkInjections, injectorWithoutRoot } from './host/injection.js'
export { toResolver } from './patterns/to-resolver.js'
export { checkFunction, checkName, checkOptions, rules } from './registration/options.js'
export type { Context } from './registration/recipe.js'
export { isObject, isThenable, noop } from './registration/values.js'
export { Root } from './root/root.js'
export { channels, type Step } from './scope/channels.js'
export type { Scope } from './scope/scope.js'
export type { Derivation, Derived } from './types/derived.js'
