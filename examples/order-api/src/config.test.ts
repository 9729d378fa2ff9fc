import { expect, test } from 'vitest'
import { readConfig } from './config.js'

test('the defaults serve the demo on loopback', () => {
  expect(readConfig({})).toMatchObject({ PORT: 3000, HOST: '127.0.0.1', FRAMEWORK: 'fastify', DEMO: true })
})

test('a server gets demo data only when asked', () => {
  const DATABASE_URL = 'postgres://localhost/orders'
  expect(readConfig({ DATABASE_URL }).DEMO).toBe(false)
  expect(readConfig({ DATABASE_URL, DEMO: 'true' }).DEMO).toBe(true)
})

test.each([
  ['PORT', '65536'],
  ['PORT', '0x50'],
  ['FRAMEWORK', 'koa'],
  ['ROLE', 'both'],
  ['DATA_DIR', ' '],
  ['DATABASE_URL', ''],
  ['DATABASE_URL', 'mysql://user:secret@localhost'],
  ['POOL_SIZE', '0'],
  ['DEMO', 'maybe'],
  ['SHIP_AFTER_SECONDS', '-1'],
  ['LOG_LEVEL', 'loud'],
])('%s=%j is refused by name', (name, value) => {
  expect(() => readConfig({ [name]: value })).toThrow(new RegExp(`^${name}: (?!.*secret)`))
})
