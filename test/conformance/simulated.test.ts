import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import serverlessExpress from '@codegenie/serverless-express'
import awsLambdaFastify from '@fastify/aws-lambda'
import { scoped } from 'scopewire'
import serverlessHttp from 'serverless-http'
import { describe, expect, test } from 'vitest'
import { expresses, fastify, kinds } from './support/hosts.js'
import { site } from './support/site.js'

const event = {
  httpMethod: 'GET',
  path: '/',
  headers: {},
  multiValueHeaders: {},
  requestContext: { stage: 'test', identity: { sourceIp: '127.0.0.1' } },
}

const adapters = [
  ...expresses.flatMap((host) => [
    [`${host.name} under serverless-express`, host, (app) => serverlessExpress({ app })],
    [`${host.name} under serverless-http`, host, serverlessHttp],
  ]),
  [
    'Fastify under serverless-express',
    fastify,
    (app) => {
      const handler = serverlessExpress({ app: app.routing })
      return (...args) => app.ready().then(() => handler(...args))
    },
  ],
  ['Fastify under serverless-http', fastify, serverlessHttp],
  ['Fastify under @fastify/aws-lambda', fastify, awsLambdaFastify],
]

test.each(adapters)('%s commits and releases', async (_, host, adapt) => {
  const t = await site(host)
  const signals = []
  t.route(['tx', 'signal'], ({ signal }, c) => signals.push(signal) && c.send('placed', 201))
  const handler = adapt(t.app)
  expect(await handler({ ...event }, {})).toMatchObject({ statusCode: 201, body: 'placed' })
  t.ledger.refuseCommit()
  expect((await handler({ ...event }, {})).statusCode).toBe(500)
  await t.released()
  expect(t.ledger.outcomes('tx')).toEqual(['success', 'failure'])
  expect(signals.map(({ aborted }) => aborted)).toEqual([false, false])
})

test.each(adapters)('%s waits for the commit of a handler that answers at once', async (_, host, adapt) => {
  const commit = () => sleep(5).then(() => Promise.reject(new Error('refused')))
  const t = await site(host, { services: () => ({ instant: scoped(() => ({}), { commit }) }) })
  t.route(['instant'], (_, c) => c.send('placed', 201))
  expect((await adapt(t.app)({ ...event }, {})).statusCode).toBe(500)
  await t.released()
})

describe.each([
  ['no logger', {}],
  ['a logger', { logger: { stream: { write() {} } } }],
])('with %s, synchronous disposers have run when app.inject() resolves', (_, server) => {
  describe.each(kinds.flatMap((kind) => ['conn', 'tx'].map((name) => [kind, name])))(
    '%s, %s',
    (kind, name) => {
      test.each([
        ['a value', () => 'ok'],
        ['a promise', async () => 'ok'],
        ['the reply', async (c) => c.response.send('ok')],
        ['a callback', (c) => void setImmediate(c.reply, 'ok')],
        ['a stream', async (c) => c.response.send(Readable.from(['ok']))],
        ['an error', async () => JSON.parse('{')],
      ])('%s', async (_, answer) => {
        const t = await site(fastify, { server })
        t.app.addHook('onResponse', (_request, _reply, done) => done())
        t.handler(kind, [name], (_, c) => answer(c))
        await t.app.inject('/')
        expect(t.ledger.events).toContain('release conn')
      })
    },
  )
})
