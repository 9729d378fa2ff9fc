import { type Fault, quote } from '../../errors.js'
import { isDisposable } from '../../registration/values.js'
import type { Node } from '../node.js'

/** Some libraries' dispose methods commit, as TypeORM's does, and would store the work of a failed request. */
export function defaultDisposer(nodes: readonly Node[]): Fault[] {
  return nodes
    .filter(({ hooks }) => hooks?.commit !== undefined && hooks.dispose === undefined)
    .filter(({ recipe }) => recipe.kind === 'class' && isDisposable(recipe.source?.target.prototype))
    .map(({ name, label }) => ({
      code: 'SW_DEFAULT_DISPOSER',
      path: [String(name)],
      message:
        `${quote(label)} has a commit hook, but is released by its own dispose method, which may commit a failed ` +
        "request's work too. Give it the option 'dispose', and roll back there unless the outcome is 'success'.",
    }))
}
