// `scopewire/awilix`: all of awilix, with resolvers that remember what they were made from.

export * from 'awilix'
export { createContainer } from './container.js'
export { aliasTo, asClass, asFunction } from './resolvers.js'
