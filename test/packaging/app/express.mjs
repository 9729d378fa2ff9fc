import { once } from 'node:events'
import * as awilix from 'awilix'
import express from 'express'
import * as core from 'scopewire'
import { injector, scopePerRequest } from 'scopewire/express'
import { wire } from './wiring.cjs'

const { root, inputs, check } = wire(core, awilix)
const app = express().use(scopePerRequest(root, { inputs }))
app.get(
  '/',
  injector(root).inject(({ greeter }, _req, res) => res.send(greeter.text)),
)
const server = app.listen(0, '127.0.0.1')
await once(server, 'listening')
await check(server.address().port, () => server.close())
