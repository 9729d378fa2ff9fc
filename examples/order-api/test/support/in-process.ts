import { randomUUID } from 'node:crypto'
import { asValue } from 'awilix'
import { pino } from 'pino'
import { root as application } from '../../src/composition-root.js'
import { readConfig } from '../../src/config.js'
import { startService } from '../../src/service.js'
import { client } from './client.js'

/** The real composition root on a real port. Nothing ships until a test calls `whileShipping`. */
export async function startInProcess(env) {
  const logs = []
  const rootWith = (settings, more = {}) =>
    application.override({
      config: asValue(readConfig({ PORT: '0', SHIP_AFTER_SECONDS: '0', DEMO: 'true', ...env, ...settings })),
      logger: asValue(pino({}, { write: (line) => logs.push(JSON.parse(line)) })),
      ...more,
    })
  const root = rootWith({ ROLE: 'api' })
  const { url, close } = await startService(root)
  const pool = await root.run({}, ({ pool }) => pool)
  const sql = async (text, values?) => (await pool.query(text, values)).rows

  return {
    root,
    url,
    logs,
    pool,
    sql,
    async customer(credit = 0) {
      const key = await root.run({}, ({ customers }) => customers.add('Test customer', credit))
      const api = client(url, key)
      const account = async () => (await api.get('/account')).body
      return { ...api, key, id: (await account()).id, credit: async () => (await account()).storeCredit }
    },
    async product(stock = 1000, price = 1000) {
      const sku = randomUUID()
      await sql('INSERT INTO products VALUES ($1, $1, $2, $3)', [sku, price, stock])
      return sku
    },
    stock: async (sku) => (await sql('SELECT stock FROM products WHERE sku = $1', [sku]))[0].stock,
    /** All that an order changes. */
    snapshot: () =>
      sql(`SELECT (SELECT count(*) FROM orders) AS orders, (SELECT count(*) FROM order_lines) AS lines,
        (SELECT count(*) FROM invoices) AS invoices, (SELECT count(*) FROM pgboss.job) AS jobs,
        (SELECT sum(stock) FROM products) AS stock, (SELECT sum(store_credit) FROM customers) AS credit`),
    async whileShipping(work) {
      const worker = await startService(rootWith({ ROLE: 'worker' }, { pool: asValue(pool) }))
      try {
        return await work()
      } finally {
        await worker.close()
      }
    },
    stop: close,
  }
}

export type App = Awaited<ReturnType<typeof startInProcess>>
