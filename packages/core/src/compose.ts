import { define } from './graph/modules.js'
import { Engine } from './root/engine.js'
import { Root } from './root/root.js'

/** Joins modules (objects of registrations, or awilix containers) into a root. Builds nothing. */
export function compose(...modules: unknown[]): Root {
  return new Root(new Engine(define(modules)))
}
