// An adapter as it could be written against the first release of scopewire/host. Do not bring it up to date.
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { compose } from 'scopewire'
import { Host, injectorFor, RequestLife } from 'scopewire/host'
import { expect, test } from 'vitest'
import { latch } from './support/services.js'
import { site, turns } from './support/site.js'

class HttpLife extends RequestLife {
  // Names that the base class did not use then.
  state = 'its own'
  requestId = 7
  isDue = false
  strandedWork = 0
  heard = []

  route() {
    return `${this.request.method} ${this.request.url?.split('?')[0]}`
  }
  logger() {
    return undefined
  }
  errorSender() {
    return () => void this.response.writeHead(500).end()
  }
  lingers() {
    return true
  }
  expectsMore() {
    return this.isDue
  }
  stranded() {
    return this.strandedWork
  }
  onLeft() {
    this.heard.push('left')
  }

  async handle(injection) {
    this.beginWork()
    try {
      const resolved = this.resolve(injection)
      const [dependencies] = resolved instanceof Promise ? await resolved : [resolved]
      this.beforeHandler()
      await injection.call(undefined, dependencies, [this.response, this])
    } catch (error) {
      this.failed()
      this.report(error)
      this.response.writeHead(302).end()
    } finally {
      this.settled()
      this.endWork()
    }
  }
}

async function serve(handler) {
  const create = async (root, options) => {
    const host = new Host('serve()', root, options)
    await host.start()
    const { inject } = injectorFor(root, (injection) => (req, res) => {
      const life = new HttpLife(host, req, res, req, res)
      life.open()
      life.within(() => void life.handle(injection))
    })
    const server = createServer(inject((given, res, life) => handler(given, res, life), { needs: ['tx'] }))
    return {
      listen: () => server.listen(0, '127.0.0.1'),
      close: () => host.close().finally(() => server.close()),
    }
  }
  return site({ create })
}

test('it commits before the response, and sends its own error if that fails', async () => {
  const t = await serve(({ tx }, res) => res.end(tx.use()))
  expect(await t.fetch()).toMatchObject({ status: 200, body: 'tx' })
  t.ledger.refuseCommit()
  expect(await t.fetch()).toMatchObject({ status: 500, body: '' })
  expect(t.ledger.outcomes('tx')).toEqual(['success', 'failure'])
})

test('failed() stops the commit', async () => {
  const t = await serve(() => JSON.parse('{'))
  expect([(await t.fetch()).status, t.ledger.commits, t.takeReports().length]).toEqual([302, 0, 1])
})

test.each([
  ['has settled', () => {}],
  ['is stranded', (life) => Object.assign(life, { strandedWork: 1 }).settled() ?? latch()],
])('the scope goes with the client if the handler %s', async (_, end) => {
  const entered = latch()
  const t = await serve((_, _res, life) => entered.open(life) ?? end(life))
  const client = await t.open()
  const life = await entered
  await turns()
  await client.leave()
  await t.released()
  expect([life.heard, t.ledger.outcomes('tx')]).toEqual([['left'], ['aborted']])
})

test('expectsMore() keeps the scope until recheck()', async () => {
  const entered = latch()
  const t = await serve((_, res, life) => entered.open(Object.assign(life, { isDue: true })) ?? res.end())
  await (await t.open()).response
  await t.stillOpen()
  expect(t.root.inspect()).toMatchObject([{ route: 'GET /' }])
  Object.assign(await entered, { isDue: false }).recheck()
})

test('afterCommit() waits for a pending commit, and only for that', async () => {
  const seen = []
  const t = await serve((_, res, life) => {
    seen.push(life.afterCommit(() => seen.push('never')))
    res.end()
    seen.push(life.afterCommit(() => seen.push(t.ledger.commits)))
  })
  await t.fetch()
  expect(seen).toEqual([false, true, 1])
})

test('a subclass may use any name that the declarations do not list', async () => {
  const declarations = readFileSync(new URL('../../api/scopewire-host.md', import.meta.url), 'utf8')
  const host = new Host('serve()', compose({}))
  const life = new HttpLife(host, {}, {}, {}, {})
  const ownOfTheAdapter = ['state', 'requestId', 'isDue', 'strandedWork', 'heard']
  for (const [Class, instance] of [
    [Host, host],
    [RequestLife, life],
  ]) {
    const [declared] = declarations.match(new RegExp(`class ${Class.name}<.*?\n}`, 's'))
    const names = [...Object.getOwnPropertyNames(Class.prototype), ...Object.keys(instance)]
    const isHidden = (name) => !new RegExp(` ${name}[(<:]`).test(declared) && !ownOfTheAdapter.includes(name)
    expect(names.filter(isHidden)).toEqual([])
  }
})

test("an adapter's own isSuccess() has no say in the commit", async () => {
  const t = await serve(
    (_, res, life) => Object.assign(life, { isSuccess: () => true }) && res.writeHead(422).end(),
  )
  expect([(await t.fetch()).status, t.ledger.commits]).toEqual([422, 0])
})
