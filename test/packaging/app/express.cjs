const { injector, scopePerRequest } = require('scopewire/express')
const { root, inputs, check } = require('./wiring.cjs').wire(require('scopewire'), require('awilix'))

const server = require('express')()
  .use(scopePerRequest(root, { inputs }))
  .get(
    '/',
    injector(root).inject(({ greeter }, _req, res) => res.send(greeter.text)),
  )
  .listen(0, '127.0.0.1', () => check(server.address().port, () => server.close()))
