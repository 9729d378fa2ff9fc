const { root, inputs, check } = require('./wiring.cjs').wire(require('scopewire'), require('awilix'))
const { inject } = require('scopewire/fastify').injector(root)

const app = require('fastify')()
app.register(require('scopewire/fastify'), { root, inputs })
app.get(
  '/',
  inject(async ({ greeter }) => greeter.text),
)
app.listen({ host: '127.0.0.1', port: 0 }).then(() => check(app.server.address().port, () => app.close()))
