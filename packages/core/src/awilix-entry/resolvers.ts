import * as awilix from 'awilix'
import { remember } from '../registration/remembered.js'

/** awilix's `asClass`. The resolver remembers the class, so that a root can verify it. */
export const asClass: typeof awilix.asClass = (Class, options) =>
  remember(awilix.asClass(Class, options), { target: Class, constructs: true })

/** awilix's `asFunction`. The resolver remembers the function, so that a root can verify it. */
export const asFunction: typeof awilix.asFunction = (target, options) =>
  remember(awilix.asFunction(target, options), { target, constructs: false })

/** awilix's `aliasTo`. The resolver remembers the name, so that a root can verify it. */
export const aliasTo: typeof awilix.aliasTo = (name) => remember(awilix.aliasTo(name), { alias: name })
