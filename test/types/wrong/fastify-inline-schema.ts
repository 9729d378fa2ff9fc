import Fastify from 'fastify'
import type { ZodTypeProvider } from 'fastify-type-provider-zod'
import { compose, scoped } from 'scopewire'
import { injector } from 'scopewire/fastify'
import { z } from 'zod'

declare class Prices {
  quote(): Promise<{ total: string }>
}
const { inject, action } = injector(compose({ rate: scoped(() => 2), prices: scoped(Prices) }))
const app = Fastify().withTypeProvider<ZodTypeProvider>()

app.post(
  '/',
  { schema: { body: z.object({ n: z.number() }) } },
  // error: Property 'm' does not exist
  inject(({ rate }, request) => rate * request.body.m),
)

const schema = { response: { 200: z.object({ total: z.number() }) } }
// error: Type 'string' is not assignable to type 'number'
app.get('/', { schema }, action('prices', 'quote'))
