import { asValue } from 'awilix'
import { all, compose, factory, keyed, scoped, singleton } from 'scopewire'
import { describe, expect, it } from 'vitest'
import { hosts } from './hosts.js'

describe.each(hosts)('on %s', (_, serve) => {
  it('a field of the request chooses the payment method, with and without a fallback', async () => {
    const built = []
    const method = (name) => scoped(() => built.push(name) && { name })
    const methods = { card: method('card'), invoice: method('invoice') }
    const routes = { pay: ({ payments }, req, res) => res.send(payments.get(req.body.method)) }
    const strict = await serve(compose({ payments: keyed(methods) }), routes)
    const lenient = await serve(compose({ payments: keyed(methods, { fallback: method('manual') }) }), routes)

    expect(await strict.post('pay', { method: 'card' })).toEqual({ name: 'card' })
    expect((await strict.post('pay', { method: 'constructor' })).message).toContain(
      "Its keys: 'card', 'invoice'",
    )
    expect(await lenient.post('pay', { method: '__proto__' })).toEqual({ name: 'manual' })
    expect(built).toEqual(['card', 'manual'])
  })

  it('configuration chooses the storage, and a typo stops start-up', async () => {
    const events = []
    const kind = (name) =>
      singleton(() => events.push(`open ${name}`) && { [Symbol.dispose]: () => events.push(`end ${name}`) })
    const wire = (choice) =>
      compose({
        choice: asValue(choice),
        storages: keyed({ disk: kind('disk'), memory: kind('memory') }),
        storage: singleton(({ storages, choice }) => storages.get(choice), { eager: true }),
      })

    await expect(serve(wire('dsik'), {})).rejects.toThrow("no key 'dsik'. Its keys: 'disk', 'memory'")
    await (await serve(wire('disk'), {})).close()
    expect(events).toEqual(['open disk', 'end disk'])
  })

  it('a loop gets a new object for each argument, and the request disposes them', async () => {
    const closed = []
    class Export {
      constructor({ folder }, month) {
        this.path = `${folder}/${month}`
      }
      [Symbol.dispose]() {
        closed.push(this.path)
      }
    }
    const root = compose({ folder: scoped(async () => 'out'), open: factory(Export) })
    const { post } = await serve(root, {
      months: ({ open }, req, res) => res.send(req.body.map((month) => open(month).path)),
    })

    expect(await post('months', ['jan', 'feb'])).toEqual(['out/jan', 'out/feb'])
    await expect.poll(() => closed).toEqual(['out/feb', 'out/jan'])
  })
})

it('the validators of every module run in order, and none gives []', async () => {
  const core = {
    validators: all([]),
    validate: scoped(({ validators }) => validators.map((check) => check())),
  }
  const adding = (...names) => ({ validators: all(names.map((name) => scoped(() => () => name))) })
  const run = (...modules) => compose(core, ...modules).run({}, ({ validate }) => validate)
  expect(await run(adding('empty', 'size'), adding('stock'))).toEqual(['empty', 'size', 'stock'])
  expect(await run()).toEqual([])
})

it('a composite notifier calls each member once, and never itself', async () => {
  const calls = []
  const channel = (name) => singleton(() => ({ notify: (text) => calls.push(`${name} ${text}`) }))
  const composite = ({ notifiers }) => ({
    notify(text) {
      for (const member of notifiers) member.notify(text)
    },
  })
  const root = compose(
    { notifier: singleton(composite), notifiers: all([channel('email')]) },
    { notifiers: all([channel('sms')]) },
  )
  await root.run({}, ({ notifier }) => notifier.notify('shipped'))
  expect(calls).toEqual(['email shipped', 'sms shipped'])
  expect(root.override({ notifiers: all([singleton(composite)]) }).verify().errors).toMatchObject([
    { code: 'SW_CYCLE' },
  ])
})
