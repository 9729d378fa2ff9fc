import { ScopewireError } from '../errors.js'
import { channels, publish } from './channels.js'
import { type Inputs, type RootScope, Scope } from './scope.js'

/** Opens a scope for new work. */
export function open(root: RootScope, inputs: Inputs | undefined, evenIfDraining = false): Scope {
  if (root.stage !== 'open' && !(evenIfDraining && root.stage === 'draining')) throw closed(root)
  return add(new Scope(root, inputs))
}

/** Opens a scope for work that is under way, with the inputs, registrations and signal of `parent`. */
export function openUnder(parent: Scope): Scope {
  if (parent.root.stage === 'closed') throw closed(parent.root)
  const scope = new Scope(parent.root)
  if (!parent.isRoot) {
    scope.parent = parent
    scope.isDirect = false
  }
  return add(scope)
}

function add(scope: Scope): Scope {
  scope.root.link(scope)
  scope.root.totalScopes++
  return scope
}

/** Makes `owner` commit, abort and release `scope` with itself. */
export function attach(scope: Scope, owner: Scope): void {
  scope.owner = owner
  scope.aborted = owner.aborted
  owner.children = (owner.children ?? new Set()).add(scope)
}

/** Call once the scope's opener has finished setting it up. */
export function announce(scope: Scope): void {
  if (channels.open.hasSubscribers) publish(channels.open, scope)
}

export function closed({ stage }: RootScope): ScopewireError {
  const state = stage === 'closed' ? 'closed' : 'closing'
  const error = new ScopewireError('SW_CLOSED', `The root is ${state} and opens no new scope.`)
  return Object.assign(error, { statusCode: 503 })
}
