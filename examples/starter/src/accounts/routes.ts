import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod'
import { injector } from 'scopewire/fastify'
import { z } from 'zod'
import type { AppRoot } from '../root.ts'

const { inject } = injector<AppRoot>()

const credentials = z.object({
  email: z.email().max(254).toLowerCase(),
  password: z.string().min(8).max(200),
})

/** Public routes. */
export const accountRoutes: FastifyPluginAsyncZod = async (app) => {
  app.post(
    '/sign-up',
    { schema: { body: credentials } },
    inject(async ({ accounts }, { body }, reply) => {
      const id = await accounts.signUp(body.email, body.password)
      if (!id) return reply.code(409).send({ message: 'That address has an account already' })
      return reply.code(201).send({ token: app.jwt.sign({ sub: id }) })
    }),
  )

  app.post(
    '/sign-in',
    { schema: { body: credentials } },
    inject(async ({ accounts }, { body }, reply) => {
      const id = await accounts.signIn(body.email, body.password)
      if (!id) return reply.code(401).send({ message: 'Wrong address or password' })
      return { token: app.jwt.sign({ sub: id }) }
    }),
  )
}
