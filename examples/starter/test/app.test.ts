import { randomUUID } from 'node:crypto'
import { asValue } from 'awilix'
import { afterAll, expect, test, vi } from 'vitest'
import { buildApp } from '../src/app.ts'
import { readConfig } from '../src/config.ts'
import { root as realRoot } from '../src/root.ts'

// The real application, but for a database in memory and a mailer that records its calls.
const mailer = { send: vi.fn(async (_to: string, _subject: string) => {}) }
const root = realRoot.override({
  config: asValue(readConfig({ DATA_DIR: 'memory://', LOG_LEVEL: 'silent' })),
  mailer: asValue(mailer),
})
const app = await buildApp(root)
afterAll(() => app.close())

const newUser = () => ({ email: `${randomUUID()}@example.com`, password: 'a long password' })
const post = (url: string, body: object, headers = {}) => app.inject({ method: 'POST', url, body, headers })

async function signUp(user = newUser()) {
  const { token } = (await post('/sign-up', user)).json()
  return { authorization: `Bearer ${token}` }
}

async function textsOf(headers: { authorization: string }) {
  const response = await app.inject({ url: '/notes', headers })
  return response.json<{ text: string }[]>().map((note) => note.text)
}

test('the wiring has no errors and no warnings', () => {
  expect(realRoot.verify()).toEqual({ errors: [], warnings: [] })
})

test('an address signs up once, and gets one welcome', async () => {
  const user = newUser()
  expect((await post('/sign-up', user)).statusCode).toBe(201)
  expect((await post('/sign-up', { ...user, email: user.email.toUpperCase() })).statusCode).toBe(409)
  await root.idle() // The mail is sent after the response.
  expect(mailer.send.mock.calls.filter(([to]) => to === user.email)).toEqual([[user.email, 'Welcome']])
})

test('a sign-up that is rolled back leaves no account and sends no mail', async () => {
  const user = newUser()
  const failing = root.run({}, async ({ accounts }) => {
    await accounts.signUp(user.email, user.password)
    throw new Error('A later step failed')
  })
  await expect(failing).rejects.toThrow('A later step failed')
  expect((await post('/sign-in', user)).statusCode).toBe(401)
  expect(mailer.send).not.toHaveBeenCalledWith(user.email, 'Welcome')
})

test('only the right password signs in', async () => {
  const user = newUser()
  await post('/notes', { text: 'Mine' }, await signUp(user))
  expect((await post('/sign-in', { ...user, password: 'another password' })).statusCode).toBe(401)
  const { token } = (await post('/sign-in', user)).json()
  expect(await textsOf({ authorization: `Bearer ${token}` })).toEqual(['Mine'])
})

test.each([{}, { authorization: 'Bearer nonsense' }])(
  'notes are refused with the headers %o',
  async (headers) => {
    expect((await app.inject({ url: '/notes', headers })).statusCode).toBe(401)
    expect((await post('/notes', { text: 'Hello' }, headers)).statusCode).toBe(401)
  },
)

test('users who write at the same time each see their own notes', async () => {
  const [first, second] = await Promise.all([signUp(), signUp()])
  await Promise.all([post('/notes', { text: 'One' }, first), post('/notes', { text: 'Two' }, second)])
  expect([await textsOf(first), await textsOf(second)]).toEqual([['One'], ['Two']])
})

test('a bad note is refused, and the answer names the field', async () => {
  const headers = await signUp()
  for (const bad of [
    { text: '' },
    { text: '\0' },
    { expiresAt: 'soon' },
    { expiresAt: '2001-01-01T00:00:00Z' },
  ]) {
    const response = await post('/notes', { text: 'Hello', ...bad }, headers)
    expect(response.statusCode).toBe(400)
    expect(response.json().message).toContain(`body/${Object.keys(bad)}`)
  }
})

test('a time may have an offset', async () => {
  const response = await post(
    '/notes',
    { text: 'Hi', expiresAt: '2999-01-01T05:30:00+05:30' },
    await signUp(),
  )
  expect(response.json().expiresAt).toBe('2999-01-01T00:00:00.000Z')
})

test('the cleanup deletes expired notes and no others', async () => {
  const headers = await signUp()
  const { userId } = (await post('/notes', { text: 'For ever' }, headers)).json()
  await post('/notes', { text: 'For now', expiresAt: '2999-01-01T00:00:00Z' }, headers)
  await root.run({ userId }, ({ notes }) => notes.add('Expired', new Date(0)))

  await root.run({}, ({ cleanup }) => cleanup.run())
  expect(await textsOf(headers)).toEqual(['For ever', 'For now'])
})
