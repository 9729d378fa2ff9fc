import { EventEmitter, once } from 'node:events'
import { get } from 'node:http'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { asFunction, createContainer } from 'awilix'
import { makeInvoker } from 'awilix-express'
import { injector, scopePerRequest } from 'scopewire/express'
import { describe, expect, test } from 'vitest'
import { serve, versions } from './express-hosts.js'

// awilix-express never disposes a scope. Ours does, so it must wait for what an invoker runs.
describe.each(versions)("awilix-express's invokers on %s", (_, express) => {
  async function start(action, { wrap = (handler) => handler, ...options } = {}) {
    const events = []
    const signals = new EventEmitter()
    const note = (event) => {
      events.push(event)
      signals.emit(event)
    }
    const container = createContainer().register({
      tx: asFunction(() => 'tx')
        .scoped()
        .disposer(() => note('disposed')),
    })
    const app = express()
    app.use(scopePerRequest(container, { onError: (error) => note(error.code), ...options }))
    const invoker = makeInvoker(({ tx }) => ({ act: (req, res) => action({ req, res, tx, note }) }))
    app.get('/', wrap(invoker('act'), container))
    const origin = await serve(app)
    const when = (event) => events.includes(event) || once(signals, event)
    return { origin, events, when }
  }

  /** Long enough for a release that does not wait for the handler. */
  async function afterClose(res) {
    await once(res, 'close')
    for (let turn = 0; turn < 5; turn++) await nextTurn()
  }

  async function hangUp({ origin, when }) {
    const client = get(origin).on('error', () => {})
    await when('began')
    client.destroy()
  }

  test('keep their scope after the client leaves, until they answer', async () => {
    const app = await start(async ({ res, note }) => {
      note('began')
      await afterClose(res)
      note('answered')
      res.end()
    })
    await hangUp(app)
    await app.when('disposed')
    expect(app.events).toEqual(['began', 'answered', 'disposed'])
  })

  test('lose it with a warning if the client leaves and they never answer', async () => {
    const app = await start(({ note }) => note('began'), { abandonAfterMs: 1 })
    await hangUp(app)
    await app.when('disposed')
    expect(app.events).toEqual(['began', 'SW_ABANDONED', 'disposed'])
  })

  async function workOn({ req, res, note }) {
    await afterClose(res.end())
    try {
      note(`used ${req.container.resolve('tx')}`)
    } catch (error) {
      note(error.code)
    }
  }

  const inInject = (handler, container) =>
    injector(container).inject((_, req, res, next) => handler(req, res, next))

  test.each([
    ['nothing but their promise', workOn, {}],
    ['hold()', (context) => context.req.container.hold(workOn(context)), {}],
    ['inject()', workOn, { wrap: inInject }],
  ])('keep it after the response with %s', async (_, action, options) => {
    const app = await start(action, options)
    await fetch(app.origin)
    await app.when('disposed')
    expect(app.events).toEqual(['used tx', 'disposed'])
  })
})
