import { asValue } from 'awilix'
import pg from 'pg'
import { compose, singleton } from 'scopewire'
import { expect, test } from 'vitest'

test.each(['Pool', 'Client'])("the message for pg's %s shows the line that works", async (name) => {
  const { errors, warnings } = compose({ db: singleton(pg[name]) }).verify()
  const line = `singleton(${name}, { args: ['dbOptions'] })`
  expect([...errors, ...warnings].map(({ message }) => message).join('\n')).toContain(line)

  const root = compose({
    dbOptions: asValue({ database: 'shop' }),
    db: singleton(pg[name], { args: ['dbOptions'] }),
  })
  expect(root.verify()).toEqual({ errors: [], warnings: [] })
  expect(await root.run({}, ({ db }) => (db.options ?? db).database)).toBe('shop')
})
