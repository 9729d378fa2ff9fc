import { asFunction, asValue } from 'awilix'
import { drizzle as onPg } from 'drizzle-orm/node-postgres'
import { drizzle as onProxy } from 'drizzle-orm/pg-proxy'
import { drizzle as onSqlJs } from 'drizzle-orm/sql-js'
import createKnex from 'knex'
import { DummyDriver, Kysely, SqliteAdapter, SqliteQueryCompiler } from 'kysely'
import pg from 'pg'
import { compose, scoped } from 'scopewire'
import { Sequelize } from 'sequelize'
import { DataSource } from 'typeorm'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { libraries } from './support/libraries.js'

// No client here ever connects.
const url = 'postgres://127.0.0.1/unused'
const names = ['pg', 'Knex', 'Kysely', 'Drizzle', 'Prisma', 'TypeORM', 'Sequelize']
const libraryOf = (name) => libraries.find((library) => library.name === name)
const clients = new Map()

beforeAll(async () => {
  for (const name of names) {
    clients.set(
      name,
      name === 'TypeORM' ? new DataSource({ type: 'postgres' }) : await libraryOf(name).open(url, 1),
    )
  }
})
afterAll(() => clients.get('Knex').destroy())

function expectRefusal(name, client, message, options, use = () => {}) {
  const root = compose({ db: asValue(client), tx: libraryOf(name).transaction('db', options) })
  return expect(root.run({}, ({ tx }) => use(tx))).rejects.toMatchObject({
    code: 'SW_WRONG_CLIENT',
    message: expect.stringMatching(message),
  })
}

test.each(names)("%s refuses every other library's client, and what is no client", async (name) => {
  const others = names.filter((other) => other !== name).map((other) => clients.get(other))
  for (const client of [
    ...others,
    new pg.Client(url),
    url,
    null,
    {},
    Object.create(null),
    Promise.resolve(),
  ]) {
    await expectRefusal(
      name,
      client,
      `^transaction\\('db'\\): scopewire/${name.toLowerCase()} needs .*, but 'db' is`,
    )
  }
})

test('a connection string under that name stays out of the message', () =>
  expectRefusal('pg', 'postgres://user:secret@127.0.0.1/shop', /'db' is a string\.$/))

test.each([
  ['Drizzle', () => onSqlJs({}), /'SQLJsSession' cannot hold a transaction across an await/],
  ['Drizzle', () => onProxy(async () => ({ rows: [] })), /'PgRemoteSession' cannot hold/],
  ['Drizzle', () => onPg({ client: new pg.Client(url) }), /single connection/],
  ['TypeORM', () => new DataSource({ type: 'sqljs', driver: {} }), /'sqljs' cannot hold/],
  ['TypeORM', () => clients.get('TypeORM'), /not initialised/],
  ['Sequelize', () => new Sequelize({ dialect: 'sqlite', dialectModule: {} }), /'sqlite' cannot hold/],
])('%s refuses a client that cannot give each scope a transaction (%#)', (name, client, message) =>
  expectRefusal(name, client(), message),
)

const kyselyOn = (driver) =>
  new Kysely({
    dialect: {
      createDriver: () => driver,
      createAdapter: () => new SqliteAdapter(),
      createQueryCompiler: () => new SqliteQueryCompiler(),
    },
  })

const sendOne = (tx) => tx.selectFrom('item').selectAll().execute()

test('a driver that says it has no transactions is refused by name', () => {
  const beginTransaction = () => Promise.reject(new Error('Transactions are not supported yet.'))
  return expectRefusal(
    'Kysely',
    kyselyOn(Object.assign(new DummyDriver(), { beginTransaction })),
    /cannot hold/,
    {},
    sendOne,
  )
})

test('readOnly is refused where the driver would ignore it', () =>
  expectRefusal(
    'Kysely',
    kyselyOn(new DummyDriver()),
    /cannot make a transaction read-only/,
    {
      readOnly: true,
    },
    sendOne,
  ))

test.each([
  [{ settings: { a: 1 } }, /'settings' is for PostgreSQL/],
  [{ ambient: true }, /'ambient' does not work on the driver 'mssql'/],
])('%o is refused on a database that cannot have it', (options, message) =>
  expectRefusal('Knex', createKnex({ client: 'mssql' }), message, options),
)

test('an unsupported major version is refused by name', () => {
  class Next extends Sequelize {
    static get version() {
      return '7.0.0'
    }
  }
  return expectRefusal('Sequelize', new Next(url), /Sequelize 7.0.0 is not supported, only 6/)
})

test.each([
  [{ ambient: 'yes' }, /'ambient'.*true, false or a function/],
  [{ settings: [] }, /'settings'.*an object or a function/],
  [{ settings: { 'app.tenant': undefined } }, /'app.tenant' must be a string, a number or a boolean/],
  [{ settings: {}, ambient: () => true }, /cannot have 'settings' beside a function/],
])('the options %o are refused at once', (options, message) =>
  expect(() => libraryOf('pg').transaction('db', options)).toThrow(message),
)

test("what the options' functions ask for is verified", () => {
  const { transaction } = libraryOf('pg')
  const root = compose({
    db: asValue(clients.get('pg')),
    one: transaction('db', { ambient: ({ method }) => method }),
    other: transaction('db', { settings: ({ tenant }) => ({ tenant }) }),
  })
  expect(root.verify().errors.map(({ code, path }) => [code, path.at(-1)])).toEqual([
    ['SW_MISSING', 'method'],
    ['SW_MISSING', 'tenant'],
  ])
})

test('ambient needs one client, and one transaction on it', async () => {
  const ambient = () => libraryOf('pg').transaction('db', { ambient: true })
  const twice = compose({ db: asValue(clients.get('pg')), one: ambient(), other: ambient() })
  await expect(twice.start()).rejects.toThrow(/another transaction\(\) has 'ambient'/)
  const makePool = () => new pg.Pool()
  await expect(compose({ db: asFunction(makePool), tx: ambient() }).start()).rejects.toThrow(/singleton/)
  await expect(compose({ db: scoped(makePool), tx: ambient() }).start()).rejects.toThrow(/'db'/)
  const root = compose({ db: asFunction(makePool).singleton(), tx: ambient() })
  await root.start()
  await root.close()
})

test('a transaction is no client', async () => {
  await expectRefusal(
    'Kysely',
    await kyselyOn(new DummyDriver()).startTransaction().execute(),
    /a transaction already/,
  )
})
