// All that a host uses of the folders below it.

import type { Node } from '../graph/node.js'
import { resolve } from '../resolve/resolve.js'
import type { Scope } from '../scope/scope.js'

export { containerOf as scopeOf } from '../awilix/container.js'
export { workRecipe } from '../resolve/run.js'
export { drainScopes } from '../root/close.js'
export { Deadline, MAX_DELAY_MS } from '../root/deadline.js'
export { summaryOf } from '../root/inspect.js'
export { DEFAULT_CLOSE_TIMEOUT_MS, RootLife as Engine } from '../root/life.js'
export { Root } from '../root/root.js'
export { commit, fail, forgoCommit } from '../scope/commit.js'
export { hold } from '../scope/hold.js'
export { attach } from '../scope/open.js'
export { release, takeFailure } from '../scope/release.js'
export {
  type Inputs,
  OPEN,
  type RootScope as Runtime,
  type Scope as Store,
  type ScopeHost,
} from '../scope/scope.js'
export { abort } from '../scope/signal.js'

export const enter = (scope: Scope, node: Node) => resolve(scope, node, undefined, true)
