import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'

// Fastify and Express 4 generate code themselves.
const app = `
import express from 'express'
import { compose, input, scoped } from 'scopewire'
import { injector, scopePerRequest } from 'scopewire/express'

const events = []
class Orders { constructor(tx, user) { this.place = () => tx.push(user) } }
const root = compose({
  user: input(),
  tx: scoped(async () => [], { commit: (tx) => events.push(...tx), dispose: (_, outcome) => events.push(outcome) }),
  orders: scoped(Orders, { args: ['tx', 'user'] }),
})
// Often enough that Scopewire tries to generate code.
for (let i = 0; i < 1000; i++) await root.run({ user: '' }, ({ orders }) => orders)
events.length = 0
const app = express().use(scopePerRequest(root, { inputs: { user: (req) => req.params.user } }))
app.get('/:user/:status', injector(root).inject(({ orders }, req, res) => res.status(+req.params.status).json(orders.place())))
const server = app.listen(0, '127.0.0.1', async () => {
  for (const path of ['ann/200', 'bob/409', 'eve/201']) {
    await (await fetch('http://127.0.0.1:' + server.address().port + '/' + path)).text()
    await root.idle()
  }
  console.log(JSON.stringify(events))
  server.close()
})`

test('Express 5 commits and releases where code generation is forbidden', async () => {
  const args = ['--disallow-code-generation-from-strings', '--input-type=module', '--eval', app]
  const { stdout } = await promisify(execFile)(process.execPath, args, {
    cwd: import.meta.dirname,
    timeout: 20_000,
  })
  expect(JSON.parse(stdout)).toEqual(['ann', 'success', 'failure', 'eve', 'success'])
})
