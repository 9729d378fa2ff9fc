import { expect, test } from 'vitest'
import { ignore } from '../support/world.js'

/** The option `settings`, on PostgreSQL. */
export function settings(world) {
  const { insert, sql } = world.library
  /** A statement that fails unless the setting has that value, which is compared as bytes. */
  const expectSetting = (tx, name, value) =>
    sql(
      tx,
      `SELECT 1 / (encode(convert_to(coalesce(current_setting('${name}', true), ''), 'UTF8'), 'hex')
        = '${Buffer.from(value).toString('hex')}')::int`,
    ).then(ignore)

  test('settings hold from the first statement, stay text, and end with the transaction', async () => {
    const tenant = "o'hara\\'; DROP TABLE item; -- $1 ?"
    const options = { settings: { 'app.tenant': tenant, 'app.level': 3 } }
    const within = async ({ tx }) => {
      await expectSetting(tx, 'app.tenant', tenant)
      await expectSetting(tx, 'app.level', '3')
    }
    expect((await world.request(within, options)).text).toBe('done')
    expect((await world.request(({ tx }) => expectSetting(tx, 'app.tenant', ''))).text).toBe('done')
  })

  test('a time limit applies to the first statement', async () => {
    const slow = ({ tx }) => sql(tx, world.server.sleep(5))
    const { status } = await world.request(slow, { settings: async () => ({ statement_timeout: 50 }) })
    expect(status).toBe(500)
    expect(`${world.errors[0].message} ${world.errors[0].cause?.message}`).toMatch(/statement timeout/)
  })

  test('a setting that the server refuses keeps the first statement from running', async () => {
    const caught = ({ tx }) => insert(tx, 1).catch(ignore)
    const response = await world.request(caught, { settings: { no_such_setting: 1 } })
    expect([response.code, await world.stored()]).toEqual(['SW_NOT_COMMITTED', []])
  })

  test('their function runs at the first statement, and not without one', async () => {
    let calls = 0
    const options = { settings: () => ({ 'app.call': ++calls }) }
    await world.request(ignore, options)
    expect(calls).toBe(0)
    await world.request(({ tx }) => insert(tx, 1).then(() => insert(tx, 2).then(ignore)), options)
    expect([calls, await world.stored()]).toEqual([1, [1, 2]])
  })
}
