import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod'
import { injector } from 'scopewire/fastify'
import { z } from 'zod'
import type { AppRoot } from '../root.ts'

const { inject } = injector<AppRoot>()

const newNote = z.object({
  text: z
    .string()
    .min(1)
    .max(10_000)
    .refine((text) => !text.includes('\0'), 'PostgreSQL cannot store a NUL character'),
  expiresAt: z.iso
    .datetime({ offset: true })
    .transform((text) => new Date(text))
    .refine((date) => date > new Date(), 'Expected a time in the future')
    .optional(),
})

/** Private routes: the hook answers 401 unless the request has a valid token. */
export const noteRoutes: FastifyPluginAsyncZod = async (app) => {
  app.addHook('onRequest', (request) => request.jwtVerify())

  app.get(
    '/notes',
    inject(({ notes }) => notes.list()),
  )

  app.post(
    '/notes',
    { schema: { body: newNote } },
    inject(async ({ notes }, { body }, reply) => {
      const note = await notes.add(body.text, body.expiresAt)
      return reply.code(201).send(note)
    }),
  )
}
