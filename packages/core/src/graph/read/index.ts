export type { Callable } from '../../registration/is-class.js'
export { lacksMethod } from './lacks-method.js'
export { readDependencies } from './read-dependencies.js'
export type { Doubt, Reading } from './reading.js'
