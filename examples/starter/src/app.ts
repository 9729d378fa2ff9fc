import jwt from '@fastify/jwt'
import Fastify, { type FastifyError } from 'fastify'
import { serializerCompiler, validatorCompiler } from 'fastify-type-provider-zod'
import scopewire from 'scopewire/fastify'
import { accountRoutes } from './accounts/routes.ts'
import { noteRoutes } from './notes/routes.ts'
import type { AppRoot } from './root.ts'

declare module '@fastify/jwt' {
  interface FastifyJWT {
    payload: { sub: string }
  }
}

/** Takes the root, so that a test can pass one in which services are replaced. */
export async function buildApp(root: AppRoot) {
  const { config, logger } = await root.run({}, ({ config, logger }) => ({ config, logger }))
  const app = Fastify({ loggerInstance: logger })
  app.setValidatorCompiler(validatorCompiler)
  app.setSerializerCompiler(serializerCompiler)
  app.setErrorHandler((error: FastifyError, request, reply) => {
    const status = error.statusCode ?? 500
    if (status < 500) return reply.code(status).send({ message: error.message })
    // The message of an unexpected error may hold SQL, so only the log gets it.
    request.log.error(error)
    return reply.code(status).send({ message: 'Something went wrong' })
  })

  await app.register(jwt, { secret: config.JWT_SECRET, sign: { expiresIn: '1h' } })
  // `request.user` is set only by `jwtVerify`, so a route that skips it fails instead of serving a stranger.
  await app.register(scopewire, { root, inputs: { userId: (request) => request.user.sub } })
  await app.register(accountRoutes)
  await app.register(noteRoutes)
  return app
}
