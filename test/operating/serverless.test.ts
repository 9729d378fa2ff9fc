import { setTimeout as sleep } from 'node:timers/promises'
import awsLambdaFastify from '@fastify/aws-lambda'
import express from 'express'
import Fastify from 'fastify'
import { afterCommit, compose, scoped } from 'scopewire'
import * as onExpress from 'scopewire/express'
import * as onFastify from 'scopewire/fastify'
import serverless from 'serverless-http'
import { describe, expect, test } from 'vitest'

async function fastifyApp(root, work, wrap) {
  const app = Fastify()
  const handler = wrap(app)
  await app.register(onFastify.default, { root })
  const { inject } = onFastify.injector(root)
  app.get(
    '/:status',
    inject(({ tx, later }, request, reply) => reply.code(work(tx, later, request)).send('done')),
  )
  return handler
}

function expressApp(root, work) {
  const app = express().use(onExpress.scopePerRequest(root))
  const { inject } = onExpress.injector(root)
  app.get(
    '/:status',
    inject(({ tx, later }, req, res) => res.status(work(tx, later, req)).send('done')),
  )
  return serverless(app)
}

describe.each([
  ['serverless-http on Express', expressApp],
  ['serverless-http on Fastify', (root, work) => fastifyApp(root, work, serverless)],
  ['@fastify/aws-lambda', (root, work) => fastifyApp(root, work, awsLambdaFastify)],
])('under %s', (_, create) => {
  test.each([
    [201, ['commit', 'callback', 'success']],
    [409, ['failure']],
  ])('nothing is left to do after a %i once root.idle() resolves', async (status, expected) => {
    const log = []
    const slowly = (entry) => sleep(5).then(() => log.push(entry))
    const root = compose({
      tx: scoped(() => ({}), { commit: () => slowly('commit'), dispose: (_, outcome) => slowly(outcome) }),
      later: afterCommit(),
    })
    const handle = await create(root, (_, later, request) => {
      later(() => slowly('callback'))
      return Number(request.params.status)
    })
    const event = { httpMethod: 'GET', path: `/${status}`, headers: {}, requestContext: { identity: {} } }
    const response = await handle(event, {})
    await root.idle()
    expect([response.statusCode, log, root.stats().openScopes]).toEqual([status, expected, 0])
  })
})
