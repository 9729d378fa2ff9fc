// For adapter authors. See "Writing an adapter" in docs/architecture.md.

export type { Action, InjectOptions, InputsOption, ServicesOf, Source } from '../types/host.js'
export type { Dependencies } from '../types/root.js'
export { Host, type HostOptions } from './host.js'
export { type Injection, injectorFor } from './injection.js'
export type { Logger } from './report.js'
export { RequestLife, type Waiter } from './request-life.js'
