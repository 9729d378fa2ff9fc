import type { FastifyReply, FastifyRequest } from 'fastify'
import { Host, type HostOptions } from 'scopewire/host'
import type { FastifyHost } from './life.js'
import { CALLER, refuse } from './refuse.js'

const USAGE = 'await app.register(scopewire, { root })'

const kinds = {
  root: 'any',
  closeRoot: 'boolean',
  closeTimeoutMs: 'amount',
  // The options of @fastify/awilix.
  container: 'any',
  disposeOnClose: 'boolean',
  disposeOnResponse: 'boolean',
  asyncInit: 'boolean',
  asyncDispose: 'boolean',
  eagerInject: 'boolean',
  strictBooleanEnforced: 'boolean',
  enableDebugLogging: 'boolean',
  loggerFn: 'function',
} as const

type Values = { any: unknown; boolean: boolean; amount: number; function: (message: string) => void }

export type Options = HostOptions<FastifyRequest, FastifyReply> & {
  [Name in keyof typeof kinds]?: Values[(typeof kinds)[Name]]
}

/** Checks the plugin's options. */
export function hostFor(given: Options | undefined): FastifyHost {
  if (given === undefined) refuse(`is not for you to call. Pass it to Fastify: ${USAGE}.`)
  // Fastify's own options for any plugin mean nothing to one that is not encapsulated.
  const {
    prefix: _prefix,
    logLevel: _level,
    logSerializers: _serializers,
    injectionMode,
    ...options
  } = given as Options & Record<string, unknown>
  const { root, container, closeRoot, disposeOnClose } = options
  if (injectionMode !== undefined) {
    refuse("has no option 'injectionMode'. Pass { container: createContainer({ injectionMode }) } instead.")
  }
  if (root === undefined && container === undefined) {
    refuse(
      `needs the option 'root', from compose() or an awilix container: ${USAGE}. There is no global container.`,
    )
  }
  if (root !== undefined && container !== undefined && root !== container) {
    refuse("takes 'root' or 'container', not both. compose(container, ...) makes one root of them.")
  }
  if (options.disposeOnResponse === false) {
    refuse(
      "always releases a request's scope, so 'disposeOnResponse' cannot be false. Remove it, and give work " +
        'that outlasts the handler to request.diScope.hold(promise).',
    )
  }
  if (closeRoot !== undefined && disposeOnClose !== undefined && closeRoot !== disposeOnClose) {
    refuse("got 'closeRoot' and 'disposeOnClose', which mean the same and disagree. Remove one.")
  }
  return new Host(CALLER, root ?? container, options, kinds)
}
