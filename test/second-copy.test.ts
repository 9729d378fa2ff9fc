import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import express from 'express'
import Fastify from 'fastify'
import { compose } from 'scopewire'
import * as forExpress from 'scopewire/express'
import scopewire, { injector } from 'scopewire/fastify'
import { afterAll, expect, onTestFinished, test } from 'vitest'

// A copy of the built core stands for the one that pnpm gives another workspace package: run `tsc -b` first.
mkdirSync(join(import.meta.dirname, '.tmp'), { recursive: true })
const folder = mkdtempSync(join(import.meta.dirname, '.tmp', 'copy-'))
afterAll(() => rmSync(folder, { recursive: true }))
cpSync(join(import.meta.dirname, '../packages/core/dist'), folder, { recursive: true })
const other = await import(join(folder, 'index.js'))

test('a root from another copy is refused with the cause', async () => {
  const root = other.compose({})
  const cause = /pnpm installed one version twice.*peers.*call compose\(\) in this one/
  await expect(Fastify().register(scopewire, { root }).ready()).rejects.toThrow(cause)
  expect(() => express().use(forExpress.scopePerRequest(root))).toThrow(cause)
})

test("the other copy's modules work in this copy's root, as the message advises", async () => {
  const events = []
  const root = compose({
    user: other.input(),
    currentUser: other.provider('user'),
    afterCommit: other.afterCommit(),
    tx: other.unitOfWork(async (_, use) => {
      await use({})
      events.push('commit')
    }),
    greeter: other.lazy(other.singleton(({ currentUser }) => ({ greet: () => `Hello, ${currentUser()}` }))),
  }).withChecks({ strict: true })
  const app = Fastify().register(scopewire, { root, inputs: { user: () => 'Ada' } })
  onTestFinished(() => app.close())
  app.get(
    '/',
    injector(root).inject(({ greeter, tx: _tx, afterCommit }) => {
      afterCommit(() => events.push('mail'))
      return greeter.greet()
    }),
  )
  expect((await app.inject('/')).body).toBe('Hello, Ada')
  await expect.poll(() => events).toEqual(['commit', 'mail'])
})
