import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { asValue, createContainer } from 'awilix'
import { compose, scoped, singleton } from 'scopewire'
import { describe, expect, it, onTestFinished } from 'vitest'
import { hosts, meeting } from './hosts.js'

const ledger = singleton(() => [])
const billing = {
  tax: singleton(() => () => 0),
  charge: scoped(
    ({ ledger, tax }) =>
      (cents) =>
        ledger.push(cents + tax(cents)),
    { with: { ledger } },
  ),
  entries: scoped(({ ledger }) => ledger, { with: { ledger } }),
}
const bill = (root) => root.run({}, ({ charge, entries }) => charge(100) && entries)

it('an API and a worker share a module, and neither can reach or clash with its internals', async () => {
  const api = compose(billing)
  const worker = compose(billing, { ledger: asValue("the worker's own") })
  expect([await bill(api), await bill(worker)]).toEqual([[100], [100]])
  expect(compose(billing, { spy: scoped(({ ledger }) => ledger) }).verify().errors).toMatchObject([
    { code: 'SW_MISSING', path: ['spy', 'ledger'] },
  ])
})

it('a plug-in replaces the default tax calculator, but only on purpose', async () => {
  const plugin = { tax: singleton(() => (cents) => cents / 5) }
  expect(await bill(compose(billing).override(plugin))).toEqual([120])
  await expect(bill(compose(billing, plugin))).rejects.toThrow('SW_DUPLICATE')
})

it('a folder is registered by convention, and verified', async () => {
  const cwd = await mkdtemp(join(tmpdir(), 'services-'))
  onTestFinished(() => rm(cwd, { recursive: true }))
  await writeFile(
    join(cwd, 'price-list.mjs'),
    'export default class { constructor({ vat }) { this.tea = 100 + vat } }',
  )
  await writeFile(join(cwd, 'shop.mjs'), 'export default ({ priceList }) => priceList')
  const services = await createContainer().loadModules(['*.mjs'], {
    cwd,
    esModules: true,
    formatName: 'camelCase',
    resolverOptions: { register: scoped },
  })

  expect(compose(services).verify().warnings).toMatchObject([
    { code: 'SW_MISSING', path: ['priceList', 'vat'] },
  ])
  const root = compose(services, { vat: singleton(async () => 20) })
  expect(await root.run({}, ({ shop, priceList }) => [shop === priceList, shop.tea])).toEqual([true, 120])
})

describe.each(hosts)('on %s', (_, serve) => {
  it('apps that run at once each have their own clock, gateway and singletons', async () => {
    const meet = meeting(3)
    const root = compose({
      clock: asValue(() => 0),
      gateway: asValue('real'),
      receipts: singleton(() => []),
      checkout: singleton(
        ({ clock, gateway, receipts }) =>
          () =>
            receipts.push(`${gateway} at ${clock()}`) && receipts,
      ),
    })
    const fake = (time, gateway) => root.override({ clock: asValue(() => time), gateway: asValue(gateway) })
    const pay = async ({ checkout }, _, res) => {
      await meet()
      return res.send(checkout())
    }
    const answers = [fake(1, 'pays'), fake(2, 'declines'), root].map(async (each) =>
      (await serve(each, { pay })).post('pay'),
    )
    expect(await Promise.all(answers)).toEqual([['pays at 1'], ['declines at 2'], ['real at 0']])
  })
})
