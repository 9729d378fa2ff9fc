import { createInjector } from './injector.js'
import { plugin } from './plugin.js'

export const injector = createInjector
export default plugin
