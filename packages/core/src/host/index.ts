// For adapter authors. See "Writing an adapter" in docs/architecture.md.
export { Host, type HostOptions } from './host.js'
export { type Injection, injectAction, injectHandler } from './injection.js'
export { type Logger, RequestLife } from './request-life.js'
