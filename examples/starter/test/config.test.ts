import { expect, test } from 'vitest'
import { readConfig } from '../src/config.ts'

test.each([
  [{ NODE_ENV: 'production' }, 'JWT_SECRET'],
  [{ NODE_ENV: 'production' }, 'DATABASE_URL'],
  [{ DATABASE_URL: 'postgres://localhost/app' }, 'JWT_SECRET'],
  [{ JWT_SECRET: 'short' }, 'JWT_SECRET'],
  [{ PORT: '' }, 'PORT'],
])('%o is refused, for its %s', (env, name) => {
  expect(() => readConfig(env)).toThrow(`at ${name}`)
})
