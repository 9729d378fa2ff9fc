import * as awilix from 'awilix'
import Fastify from 'fastify'
import * as core from 'scopewire'
import scopewire, { injector } from 'scopewire/fastify'
import { wire } from './wiring.cjs'

const { root, inputs, check } = wire(core, awilix)
const app = Fastify()
await app.register(scopewire, { root, inputs })
app.get(
  '/',
  injector(root).inject(async ({ greeter }) => greeter.text),
)
await app.listen({ host: '127.0.0.1', port: 0 })
await check(app.server.address().port, () => app.close())
