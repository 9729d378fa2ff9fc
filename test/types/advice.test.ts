import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { messagesAbout, programFolder } from './compile.js'

// Each mistake is compiled, changed as its message says, compiled again, and then run under strict checks.
// The programs are compiled against the built package: run `tsc -b` first.

const APPLICATION = `
import { asValue } from 'awilix'
import Fastify from 'fastify'
import { all, compose, decorate, factory, input, keyed, lazy, perConsumer, provider } from 'scopewire'
import { type Provider, scoped, singleton, transient } from 'scopewire'
import scopewire, { injector } from 'scopewire/fastify'

class Tx { id = 'tx' }
class Log { line() { return 'line' } }
class Orders {
  id
  constructor({ tx }: { tx: Tx }) { this.id = tx.id }
  find(id: string) { return id }
}
class Ledger {
  id
  constructor(tx: Tx, log: Log) { this.id = tx.id + log.line() }
}
class Report {
  constructor(readonly tx: Tx, readonly title = 'untitled') {}
}
class Client {
  constructor(readonly settings: { region: string; key: string }) {}
}
const base = { tx: scoped(Tx), log: singleton(Log) }
`

/** A program whose root has these registrations, and which exports the value of `use`. */
const program = (registrations, use, inputs = '{}') => `
const root = compose(base, { ${registrations} }).withChecks({ strict: true })
export const result = await root.run(${inputs}, ${use})`

const replacing =
  (...pairs) =>
  (code) =>
    pairs.reduce((text, [before, after]) => text.replace(before, after), code)

/** Pastes the message's own `{ args: […] }` where the program has a marker. */
const pastingArgs = (code, message) =>
  code.replace('/* options */', `, ${/add (\{ args: .*?\] \})/.exec(message)[1]}`)

const captive = program('job: singleton(({ tx }: { tx: Tx }) => () => tx.id)', '({ job }) => job()')
const captiveInput = program(
  'user: input<string>(), job: singleton(({ user }: { user: string }) => () => user)',
  '({ job }) => job()',
  "{ user: 'ada' }",
)
const twice = `
const root = compose(base, { log: singleton(() => ({ line: () => 'other' })) })
export const result = await root.run({}, ({ log }) => log.line())`
const captiveOverride = `
const root = compose(base, { job: singleton(({ log }: { log: Log }) => log.line()) })
export const result = await root.override({ log: scoped(Log) }).run({}, ({ job }) => job)`

const cases = [
  {
    name: 'a singleton that needs a scoped service is made scoped',
    mistake: captive,
    says: 'make it scoped',
    follow: replacing(['job: singleton', 'job: scoped']),
    gives: 'tx',
  },
  {
    name: 'such a singleton asks for a provider',
    mistake: captive,
    says: "use provider('tx') and ask for a Provider",
    follow: replacing([
      'job: singleton(({ tx }: { tx: Tx }) => () => tx.id)',
      "getTx: provider('tx'), job: singleton(({ getTx }: { getTx: Provider<Tx> }) => () => getTx().id)",
    ]),
    gives: 'tx',
  },
  {
    name: 'a singleton gets the provider of an input under the same name',
    mistake: captiveInput,
    says: "use provider('user') and ask for a Provider",
    follow: replacing([
      '{ user: string }) => () => user)',
      "{ user: Provider<string> }) => () => user(), { with: { user: provider('user') } })",
    ]),
    gives: 'ada',
  },
  {
    name: 'a scoped override for a singleton becomes a singleton',
    mistake: captiveOverride,
    says: "override 'log' with a singleton or a value",
    follow: replacing(['scoped(Log)', 'singleton(Log)']),
    gives: 'line',
  },
  {
    name: 'it becomes a value',
    mistake: captiveOverride,
    says: "override 'log' with a singleton or a value",
    follow: replacing(['scoped(Log)', 'asValue(new Log())']),
    gives: 'line',
  },
  {
    name: 'one of two registrations is renamed',
    mistake: twice,
    says: 'rename one',
    follow: replacing(['{ log: singleton', '{ otherLog: singleton']),
    gives: 'line',
  },
  {
    name: 'the second becomes an override',
    mistake: twice,
    says: 'replace it with override()',
    follow: replacing(['compose(base, ', 'compose(base).override(']),
    gives: 'other',
  },
  ...['singleton', 'scoped', 'transient'].map((lifetime) => ({
    name: `a bare class is wrapped in ${lifetime}()`,
    mistake: program('other: Log', '({ other }) => other.line()'),
    says: 'wrap it in singleton(), scoped() or transient()',
    follow: replacing(['other: Log', `other: ${lifetime}(Log)`]),
    gives: 'line',
  })),
  ...["() => 'called'", '8080', "{ host: 'a' }", '[1]', 'new Map()', '{}', 'null'].map((value) => ({
    name: `the bare value ${value} is wrapped in asValue()`,
    mistake: program(`value: ${value}`, '(_: object) => true'),
    says: value.includes('=>') ? "or in awilix's asValue()" : "registration: wrap it in awilix's asValue()",
    follow: replacing(
      [`value: ${value}`, `value: asValue(${value})`],
      ['(_: object) => true', '({ value }) => value !== undefined'],
    ),
    gives: true,
  })),
  ...[
    ['spread', 'compose(base, { ...sales })'],
    ['passed as an argument', 'compose(base, sales)'],
  ].map(([how, call]) => ({
    name: `a module inside a module is ${how}`,
    mistake: `const sales = { orders: scoped(Orders) }${program('sales', '({ orders }) => orders.id')}`,
    says: 'it is a module, so pass it as an argument of its own, or spread it',
    follow: replacing(['compose(base, { sales })', call]),
    gives: 'tx',
  })),
  ...[
    ['scoped(Ledger/* options */)', 'it.id', 'txline'],
    ['transient((log: Log, tx: Tx) => log.line() + tx.id/* options */)', 'it', 'linetx'],
    ['scoped(Report/* options */)', 'it.tx.id', 'tx'],
    ['factory(Report/* options */)', "it('sales').title", 'sales'],
    ['all([scoped(Report/* options */)])', 'it[0]?.tx.id', 'tx'],
    ['keyed({ a: scoped(Report/* options */) })', "it.get('a').tx.id", 'tx'],
    ['perConsumer((tx: Tx, log: Log, _name: string) => tx.id + log.line()/* options */)', 'it', 'txline'],
    ["singleton(Client/* options */), aws: asValue({ region: 'north', key: 'k' })", 'it.settings.key', 'k'],
  ].map(([registration, use, gives]) => ({
    name: `the suggested args are pasted into ${registration.replace('/* options */', '')}`,
    mistake: program(`it: ${registration}`, `({ it }) => ${use}`),
    says: 'add { args: [',
    follow: pastingArgs,
    gives,
  })),
  {
    name: 'args are added inside a pattern',
    mistake: program('it: lazy(scoped(Ledger))', '({ it }) => it.id'),
    says: "separate parameters need the option { args: ['name', …] }",
    follow: replacing(['scoped(Ledger)', "scoped(Ledger, { args: ['tx', 'log'] })"]),
    gives: 'txline',
  },
  {
    name: 'args are completed',
    mistake: program("it: scoped(Ledger, { args: ['tx'] })", '({ it }) => it.id'),
    says: "'args' must name a service for each parameter",
    follow: replacing(["['tx']", "['tx', 'log']"]),
    gives: 'txline',
  },
  {
    name: 'needs is left out beside args',
    mistake: program("it: scoped(Ledger, { args: ['tx', 'log'], needs: ['tx'] })", '({ it }) => it.id'),
    says: "leave out 'needs'",
    follow: replacing([", needs: ['tx']", '']),
    gives: 'txline',
  },
  {
    name: 'a decorator, which cannot be given args, is told only of its missing names',
    mistake: `
      class Signed {
        constructor(readonly names: { first: string; last: string }, readonly inner: Log) {}
        line() { return this.names.first + this.names.last }
      }${program('it: decorate(scoped(Log), Signed)', '({ it }) => it.line()')}`,
    says: /^(?!.*args).*'it' needs 'first', which is not registered/s,
    follow: replacing(['{ it: ', "{ first: asValue('a'), last: asValue('b'), it: "]),
    gives: 'ab',
  },
  {
    name: 'run is given the input that it left out',
    mistake: program('user: input<string>()', '({ user }) => user'),
    says: 'WithoutTheInput<"user"',
    follow: replacing(['run({}', "run({ user: 'ada' }"]),
    gives: 'ada',
  },
  {
    name: 'a method that takes no request is called from inject()',
    mistake: `
      const root = compose(base, { orders: scoped(Orders) }).withChecks({ strict: true })
      const { inject, action } = injector(root)
      const app = Fastify().register(scopewire, { root })
      app.get<{ Params: { id: string } }>('/:id', action('orders', 'find'))
      export const result = (await app.inject('/7')).body
      await app.close()`,
    says: 'call it from inject()',
    follow: replacing([
      "action('orders', 'find')",
      'inject(({ orders }, { params }) => orders.find(params.id))',
    ]),
    gives: '7',
  },
].map((each, index) => ({ ...each, file: `case-${index}.ts` }))

const folder = programFolder()
const compileEach = (codeOf) =>
  messagesAbout(folder, Object.fromEntries(cases.map((each) => [each.file, APPLICATION + codeOf(each)])))

let before
let after
beforeAll(async () => {
  before = await compileEach(({ mistake }) => mistake)
  after = await compileEach(({ mistake, follow, file }) => follow(mistake, before[file].join('\n')))
}, 180_000)
afterAll(() => rmSync(folder, { recursive: true }))

test.each(cases.map((each) => [each.name, each]))('%s', async (_, { file, says, gives }) => {
  expect(before[file][0]).toMatch(says)
  expect(after[file]).toEqual([])
  expect((await import(join(folder, file))).result).toBe(gives)
})
