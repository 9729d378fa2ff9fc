import { randomBytes } from 'node:crypto'
import mysql from 'mysql2/promise'
import pg from 'pg'

// Each server gives the same few verbs. `admin` is a connection of the test's own, in a database made for it.

export const postgres = {
  name: 'PostgreSQL',
  url: process.env.TEST_DATABASE_URL,
  async connect(url) {
    const client = new pg.Client(url)
    await client.connect()
    return { rows: async (sql) => (await client.query(sql)).rows, end: () => client.end() }
  },
  tables: [
    'CREATE TABLE item (id int PRIMARY KEY)',
    'CREATE TABLE child (item int REFERENCES item DEFERRABLE INITIALLY DEFERRED)',
    'CREATE TABLE box (id int PRIMARY KEY, size int)',
    'CREATE TABLE part (id int PRIMARY KEY, "boxId" int)',
  ],
  others:
    'SELECT pid AS id FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()',
  openTransactions: `SELECT 1 FROM pg_stat_activity
    WHERE datname = current_database() AND pid <> pg_backend_pid() AND backend_type = 'client backend' AND state <> 'idle'`,
  kill: (id) => `SELECT pg_terminate_backend(${id})`,
  sleep: (seconds) => `SELECT 1 FROM pg_sleep(${seconds})`,
  series: (count, width = 90) => `SELECT generate_series(1, ${count}) AS n, repeat('x', ${width}) AS text`,
  drop: (name) => `DROP DATABASE ${name} WITH (FORCE)`,
}

export const mariadb = {
  name: 'MariaDB',
  url: process.env.TEST_MARIADB_URL,
  async connect(url) {
    const connection = await mysql.createConnection(url)
    return { rows: async (sql) => (await connection.query(sql))[0], end: () => connection.end() }
  },
  tables: ['CREATE TABLE item (id int PRIMARY KEY)'],
  others: 'SELECT id FROM information_schema.processlist WHERE db = database() AND id <> connection_id()',
  openTransactions: `SELECT 1 FROM information_schema.innodb_trx
    JOIN information_schema.processlist ON id = trx_mysql_thread_id WHERE db = database() AND id <> connection_id()`,
  kill: (id) => `KILL ${id}`,
  sleep: (seconds) => `SELECT sleep(${seconds})`,
  series: (count, width = 90) => `SELECT seq AS n, repeat('x', ${width}) AS text FROM seq_1_to_${count}`,
  drop: (name) => `DROP DATABASE ${name}`,
}

export async function createDatabase(server) {
  const name = `contract_${randomBytes(6).toString('hex')}`
  const owner = await server.connect(server.url)
  await owner.rows(`CREATE DATABASE ${name}`)
  const url = Object.assign(new URL(server.url), { pathname: name }).href
  const admin = await server.connect(url)
  for (const table of server.tables) await admin.rows(table)
  return {
    url,
    admin,
    stored: async () => (await admin.rows('SELECT id FROM item ORDER BY id')).map((row) => row.id),
    /** Has the server close every connection but the test's own. */
    async dropConnections() {
      for (const { id } of await admin.rows(server.others)) await admin.rows(server.kill(id)).catch(() => {})
    },
    async remove() {
      await admin.end()
      await owner.rows(server.drop(name))
      await owner.end()
    },
  }
}
