import { execSync } from 'node:child_process'
import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { expect, test } from 'vitest'
import { LIMITS } from '../src/http/limits.js'
import { beginOrder, client, orderOf, until } from './support/client.js'
import { emptyDatabase, FRAMEWORKS } from './support/databases.js'
import { run, startProcess } from './support/processes.js'

const timeout = 90_000

test.each(FRAMEWORKS)(
  '%s keeps an order through SIGKILL, and drains on SIGTERM',
  { timeout },
  async (FRAMEWORK) => {
    const env = { FRAMEWORK, ...(await emptyDatabase('pglite')) }
    const first = await startProcess({ ...env, ROLE: 'api' })
    const curl = await until(() => first.output.stdout.match(/^curl .*\n/m)[0].trim())
    const order = JSON.parse(execSync(`${curl} --silent --noproxy '*'`, { encoding: 'utf8' }))
    expect(order).toMatchObject({ status: 'placed', total: 3798 })

    const twice = await run('main', env).ended
    expect(twice).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^DATA_DIR .* in use by another process\n$/),
    })
    await first.kill('SIGKILL')

    const second = await startProcess(env)
    const demo = client(second.url, 'demo-1')
    await until(async () =>
      expect((await demo.get(`/orders/${order.id}`)).body).toEqual({ ...order, status: 'shipped' }),
    )
    expect((await demo.get('/products')).body[0].stock).toBe(998)

    const body = JSON.stringify(orderOf('KETTLE'))
    const upload = await beginOrder(second.url, 'demo-1', {
      'content-length': body.length,
      expect: '100-continue',
    })
    await until(() => expect(upload.received()).toContain('100 Continue'))
    const ended = second.kill('SIGTERM')
    await until(() => expect(second.output.stdout).toContain('draining'))
    await expect(demo.get('/health')).rejects.toThrow()
    upload.socket.write(body)
    await once(upload.socket, 'close')
    expect(upload.received()).toMatch(/HTTP\/1.1 201 /)
    expect(await ended).toMatchObject({ code: 0, stderr: '' })

    const third = await startProcess(env)
    const { items } = (await client(third.url, 'demo-1').get('/orders')).body
    expect(items.map(({ total }) => total)).toEqual([4900, 3798])
  },
)

test.each(FRAMEWORKS)(
  '%s stops on Ctrl-C without waiting for an unused connection',
  { timeout },
  async (FRAMEWORK) => {
    const service = await startProcess({ FRAMEWORK, ...(await emptyDatabase('pglite')) })
    await once(
      connect(new URL(service.url).port, '127.0.0.1').on('error', () => {}),
      'connect',
    )
    await client(service.url).get('/health')
    const started = Date.now()
    // The second is a package manager's copy of the first.
    service.child.kill('SIGINT')
    expect(await service.kill('SIGINT')).toMatchObject({ code: 0, stderr: '' })
    expect(Date.now() - started).toBeLessThan(LIMITS.drainMs)
  },
)

test.each(FRAMEWORKS)(
  '%s waits for an upload on Ctrl-C, until a second Ctrl-C',
  { timeout },
  async (FRAMEWORK) => {
    const service = await startProcess({ FRAMEWORK, ...(await emptyDatabase('pglite')) })
    const upload = await beginOrder(service.url, 'demo-1', { 'content-length': 99, expect: '100-continue' })
    await until(() => expect(upload.received()).toContain('100 Continue'))
    service.child.kill('SIGINT')
    await until(() => expect(service.output.stdout).toContain('draining'))
    expect((await service.kill('SIGINT')).code).toBe(130)
  },
)

test.each(FRAMEWORKS)(
  '%s cuts off an upload that outlasts the drain, and exits cleanly',
  { timeout },
  async (FRAMEWORK) => {
    const service = await startProcess({ FRAMEWORK, ...(await emptyDatabase('pglite')) })
    const upload = await beginOrder(service.url, 'demo-1', { 'content-length': 99, expect: '100-continue' })
    await until(() => expect(upload.received()).toContain('100 Continue'))
    expect(await service.kill('SIGTERM')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('SW_CLOSE_TIMEOUT'),
    })
  },
)

test('a bad setting stops start-up with its name', { timeout }, async () => {
  const { code, stderr } = await run('main', { PORT: 'eighty', FRAMEWORK: 'koa' }).ended
  expect([code, stderr]).toEqual([1, expect.stringMatching(/^PORT: .*\nFRAMEWORK: .*\n$/)])

  const taken = createServer().listen(0, '127.0.0.1')
  await once(taken, 'listening')
  const clash = await run('main', { PORT: taken.address().port, ...(await emptyDatabase('pglite')) }).ended
  taken.close()
  expect(clash).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/PORT \d+ cannot be used: .*EADDRINUSE/),
  })
})
