import { setTimeout as sleep } from 'node:timers/promises'
import { asValue } from 'awilix'
import { expect, test } from 'vitest'
import { compose, scoped } from '../index.js'
import { unitOfWork } from './unit-of-work.js'

function database({ commitError = undefined, rollbackError = undefined } = {}) {
  const events = []
  const transaction = async (work) => {
    events.push('begin')
    try {
      await work({ write: (row) => events.push(row) })
    } catch (error) {
      events.push(`rollback: ${error.code}`)
      throw rollbackError ?? error
    }
    await sleep(1)
    if (commitError) throw commitError
    events.push('commit')
  }
  return { events, transaction }
}

const rootOn = (db, lend = ({ db }, use) => db.transaction(use)) =>
  compose({ db: asValue(db), tx: unitOfWork(lend) })
const write = ({ tx }) => tx.write('row')

test('lends the value to consumers, and finishes at the commit point', async () => {
  const db = database()
  await rootOn(db).run({}, write)
  expect(db.events).toEqual(['begin', 'row', 'commit'])
})

test("rejects the promise of 'use' when the scope ends without a commit", async () => {
  const db = database()
  const error = new Error('refused')
  await expect(rootOn(db).run({}, ({ tx }) => Promise.reject(tx && error))).rejects.toBe(error)
  expect(db.events).toEqual(['begin', 'rollback: SW_NOT_COMMITTED'])
})

test('fails the commit with the error of the function, once', async () => {
  const commitError = new Error('serialization failure')
  await expect(rootOn(database({ commitError })).run({}, write)).rejects.toBe(commitError)
})

test('reports a rollback that fails', async () => {
  const rollbackError = new Error('connection lost')
  const scope = rootOn(database({ rollbackError })).createScope()
  await scope.resolveAsync('tx')
  await expect(scope.dispose()).rejects.toMatchObject({ errors: [rollbackError] })
})

test("passes on an error from before 'use'", async () => {
  const error = new Error('no connection')
  await expect(rootOn({}, () => Promise.reject(error)).run({}, write)).rejects.toBe(error)
})

test('does not await a thenable that is lent', async () => {
  // biome-ignore lint/suspicious/noThenProperty: as on a query builder
  const builder = { then: () => expect.unreachable() }
  const root = compose({ tx: unitOfWork((_, use) => use(builder)), user: scoped(({ tx }) => ({ tx })) })
  expect((await root.run({}, ({ user }) => user)).tx).toBe(builder)
})

test('fails the commit if the function gave up early, as on a time limit of its own', async () => {
  const error = new Error('timed out')
  const root = rootOn({}, (_, use) => Promise.race([use(1), sleep(1).then(() => Promise.reject(error))]))
  await expect(root.run({}, ({ tx }) => sleep(30, tx))).rejects.toBe(error)
})

test.each([
  ["never calls 'use'", async () => {}, /without calling 'use'/],
  ["returns nothing and calls 'use' later", (_, use) => void setTimeout(use, 1), /without calling 'use'/],
  ["calls 'use' again after the commit point", async (_, use) => use(await use(1)), /twice/],
  ["calls 'use' twice at once", (_, use) => Promise.all([use(1), use(2)]), /twice/],
  ['hides the second call', (_, use) => Promise.allSettled([use(1), use(2)]), /twice/],
  ["drops the promise of 'use'", (_, use) => void use(1), /did not wait/],
  ["does not await 'use'", async (_, use) => void use(1), /did not wait/],
  ['is synchronous', (_, use) => use(1) && JSON.parse('a promise'), /synchronous driver/],
])('names a function that %s', async (_, lend, message) => {
  await expect(rootOn({}, lend).run({}, ({ tx }) => tx)).rejects.toMatchObject({
    code: 'SW_UNIT_OF_WORK',
    message: expect.stringMatching(message),
  })
})

test('has its dependencies verified, and refuses bad arguments', () => {
  const { errors } = compose({ tx: unitOfWork(({ db }, use) => db.transaction(use)) }).verify()
  expect(errors).toMatchObject([{ path: ['tx', 'db'] }])
  expect(() => unitOfWork('db')).toThrow(/takes a function/)
  expect(() => unitOfWork(() => {}, { commit() {} })).toThrow(/no option 'commit'/)
})

test.each([
  ['node:sqlite', { prepare() {}, isTransaction: true }, { isTransaction: false }],
  ['Drizzle on a synchronous driver', { nestedIndex: 0, resultKind: 'sync' }, {}],
])('refuses %s, which commits when its callback returns, before any work is done', async (_, tx, ended) => {
  const transaction = (work) => {
    const result = work(tx)
    Object.assign(tx, ended)
    return result
  }
  const root = compose({ tx: unitOfWork((_, use) => transaction(use)) })
  const used = []
  await expect(root.run({}, ({ tx }) => used.push(tx))).rejects.toMatchObject({
    code: 'SW_UNIT_OF_WORK',
    message: expect.stringMatching(/ended before the commit point/),
  })
  expect(used).toEqual([])
})

test.each([{ finished: 'rollback' }, { isRolledBack: true }, { closed: true }, { isCompleted: () => true }])(
  'does not report a commit after the transaction has ended with %o',
  async (ended) => {
    const root = compose({ tx: unitOfWork(async (_, use) => await use({ rollback() {} })) })
    const work = root.run({}, ({ tx }) => void Object.assign(tx, ended))
    await expect(work).rejects.toMatchObject({ code: 'SW_UNIT_OF_WORK' })
  },
)

test('a lent value that is no transaction may be closed by its consumer', async () => {
  const root = compose({ file: unitOfWork((_, use) => use({ closed: false })) })
  expect(await root.run({}, ({ file }) => Object.assign(file, { closed: true }))).toEqual({ closed: true })
})
