import { asValue } from 'awilix'
import { pino } from 'pino'
import {
  all,
  compose,
  decorate,
  factory,
  input,
  interceptor,
  keyed,
  owned,
  perConsumer,
  scoped,
  singleton,
} from 'scopewire'
import { describe, expect, it, vi } from 'vitest'
import { hosts, meeting } from './hosts.js'

it('two chains of the same decorators have their own settings and their own caches', async () => {
  const download = vi.fn((file) => file)
  const cache = (_, inner) => {
    const seen = {}
    return (file) => {
      seen[file] ??= inner(file)
      return seen[file]
    }
  }
  const decrypter =
    ({ key }, inner) =>
    (file) =>
      `decrypt(${inner(file)}, ${key})`
  const stage = (name) => (_, inner) => (file) => `${name}(${inner(file)})`
  const chain = (key) =>
    decorate(
      singleton(() => download),
      cache,
      factory(decrypter, { with: { key: asValue(key) } }),
      stage('unzip'),
      stage('parse'),
    )
  const root = compose({ prices: chain(1), stock: chain(2) })

  const read = () => root.run({}, ({ prices, stock }) => [prices('a'), stock('a')])
  await read()
  expect(await read()).toEqual(['parse(unzip(decrypt(a, 1)))', 'parse(unzip(decrypt(a, 2)))'])
  expect(download).toHaveBeenCalledTimes(2)
})

it('every call of every repository is timed, sync or async, even one that fails', async () => {
  let now = 0
  const timings = []
  class Repository {
    count() {
      now += 1
      return 7
    }
    async find() {
      await Promise.resolve()
      now += 20
      throw new Error('gone')
    }
  }
  const timed = interceptor(({ service, method, proceed }, { clock }) => {
    const start = clock()
    const done = () => timings.push(`${service}.${method} ${clock() - start}`)
    const result = proceed()
    if (result instanceof Promise) return result.finally(done)
    done()
    return result
  })
  const root = compose({
    clock: asValue(() => now),
    repositories: decorate(all([scoped(Repository), scoped(Repository)]), timed),
  })

  await root.run({}, async ({ repositories: [first, second] }) => {
    expect(first.count()).toBe(7)
    await expect(second.find()).rejects.toThrow('gone')
  })
  expect(timings).toEqual(['repositories[0].count 1', 'repositories[1].find 20'])
})

describe.each(hosts)('on %s', (_, serve) => {
  it('every command runs inside retry, transaction and audit, with a fresh transaction for each attempt', async () => {
    const events = []
    let count = 0
    const handler = (name) =>
      scoped(({ tx }) => async ({ succeedsIn }) => {
        events.push(`${name} in ${tx}`)
        if (tx < succeedsIn) throw new Error('conflict')
      })
    const audit =
      ({ tx, user }, inner) =>
      (command) =>
        events.push(`audit ${user} in ${tx}`) && inner(command)
    const retry = (_, inner) => (work) => inner(work).catch(() => inner(work))
    const root = compose({
      user: input(),
      tx: scoped(() => ++count, {
        dispose: (tx, outcome) => events.push(`${outcome} of ${tx}`),
        commit: () => events.push('commit'),
      }),
      handlers: decorate(keyed({ place: handler('place'), cancel: handler('cancel') }), audit),
      bus: decorate(owned('handlers'), retry),
    })
    const send = async ({ bus }, { body }, res) => {
      await bus((handlers) => handlers.get(body.command)(body))
      return res.send({ message: 'done' })
    }
    const { post } = await serve(root, { send }, { user: async () => 'ann' })

    expect((await post('send', { command: 'place', succeedsIn: 2 })).message).toBe('done')
    expect(events.splice(0)).toEqual([
      'audit ann in 1',
      'place in 1',
      'failure of 1',
      'audit ann in 2',
      'place in 2',
      'commit',
      'success of 2',
    ])
    expect((await post('send', { command: 'cancel', succeedsIn: 9 })).message).toBe('conflict')
    expect(events).toEqual([
      'audit ann in 3',
      'cancel in 3',
      'failure of 3',
      'audit ann in 4',
      'cancel in 4',
      'failure of 4',
    ])
  })

  it("each log line of overlapping requests has its service's name and its request's id", async () => {
    const lines = []
    const meet = meeting(2)
    const root = compose({
      logger: asValue(pino({}, { write: (line) => lines.push(JSON.parse(line)) })),
      id: input(),
      log: perConsumer(({ logger, id }, service) => logger.child({ service, id })),
      billing: scoped(
        ({ log }) =>
          (text) =>
            log.info(text),
      ),
      checkout: scoped(
        ({ log, billing }) =>
          (text) =>
            billing(text) ?? log.info(text),
      ),
    })
    const pay = async ({ checkout, log }, req, res) => {
      await meet()
      checkout(req.body.text)
      log.info(req.body.text)
      return res.send({})
    }
    const { post } = await serve(root, { pay }, { id: (req) => req.headers['x-id'] })

    await Promise.all(['a', 'b'].map((id) => post('pay', { text: id }, { 'x-id': id })))
    expect(lines.map(({ id, service, msg }) => `${id} ${service} ${msg}`).sort()).toEqual([
      'a billing a',
      'a checkout a',
      'a pay a',
      'b billing b',
      'b checkout b',
      'b pay b',
    ])
  })
})
