import { BuildContext } from '../resolve/context.js'
import type { Bridge } from '../scope/scope.js'
import { keeperOf } from './adopted.js'
import { Container, containerOf } from './container.js'
import { sharedSingleton, shareSingleton } from './container-cache.js'
import { liveDependencies, trapsWith } from './cradle.js'
import { resolveName } from './look-up.js'
import { unresolvable } from './resolution-error.js'

export const bridge: Bridge = {
  contextOf: (build) => new BuildContext(build),
  containerOf: (scope, consumer) => (consumer ? new Container(scope, consumer) : containerOf(scope)),
  liveDependencies,
  trapsWith,
  resolveName: (scope, name, canWait) => resolveName(scope, name, undefined, canWait),
  unresolvable,
  sharedSingleton,
  shareSingleton,
  keeperOf,
}
