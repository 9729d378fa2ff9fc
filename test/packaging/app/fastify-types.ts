import Fastify from 'fastify'
import scopewire, { injector } from 'scopewire/fastify'
import { root } from './root.js'

const { inject } = injector(root)
const app = Fastify()
app.register(scopewire, { root, inputs: { user: (request) => request.ip } })
app.get(
  '/',
  inject(({ greeter }, request) => greeter.text.concat(request.url)),
)
app.addHook('preHandler', async (request) => request.diScope.fail())
// @ts-expect-error the text is a string
inject(({ greeter }) => greeter.text.toFixed())
