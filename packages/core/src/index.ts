export { compose } from './compose.js'
export {
  type ErrorCode,
  type Fault,
  type Report,
  ScopewireError,
  WiringError,
} from './errors.js'
export type { Checks } from './graph/checks.js'
export type { Graph, GraphEdge, GraphNode } from './graph/describe.js'
export { afterCommit } from './patterns/after-commit.js'
export { alias } from './patterns/alias.js'
export { all } from './patterns/all.js'
export { decorate } from './patterns/decorate.js'
export { factory } from './patterns/factory.js'
export { input } from './patterns/input.js'
export { interceptor } from './patterns/interceptor.js'
export { keyed } from './patterns/keyed.js'
export { lazy } from './patterns/lazy.js'
export { scoped, singleton, transient } from './patterns/lifetimes.js'
export { owned } from './patterns/owned.js'
export { perConsumer } from './patterns/per-consumer.js'
export { provider } from './patterns/provider.js'
export { abortSignal, closingSignal } from './patterns/signals.js'
export { unitOfWork } from './patterns/unit-of-work.js'
export type { Outcome } from './registration/recipe.js'
export type { Keyed } from './types/cradle.js'
export type { Call } from './types/decorate.js'
export type { OpenScope } from './types/open-scope.js'
export type { AfterCommit, Owned, Provider } from './types/parameters.js'
export type { Registration } from './types/registration.js'
export type { CradleOf, InputsOf, Root } from './types/root.js'
export type { Scope } from './types/scope.js'
export type { WarningCode } from './warning-codes.js'
