// `scopewire/awilix`: all of awilix, with resolvers that remember what they were made from.

export * from 'awilix'
export { aliasTo, asClass, asFunction, createContainer } from '../registration/remembering.js'
