import { createHash, randomBytes } from 'node:crypto'
import type { Customer } from '../domain/model.js'
import type { Queryable } from './sql.js'

/** A key is 256 random bits, so a fast hash is enough, and it lets us look the key up. */
export const hashKey = (key: string) => createHash('sha256').update(key).digest('hex')

export class CustomerStore {
  constructor(private readonly tx: Queryable) {}

  /** Returns the new customer's key, which is not kept. */
  async add(name: string, storeCredit: number): Promise<string> {
    const key = randomBytes(32).toString('base64url')
    const sql = 'INSERT INTO customers (name, key_hash, store_credit) VALUES ($1, $2, $3)'
    await this.tx.query(sql, [name, hashKey(key), storeCredit])
    return key
  }

  async findByKey(key: string): Promise<Customer | undefined> {
    const sql = 'SELECT id FROM customers WHERE key_hash = $1'
    return (await this.tx.query<Customer>(sql, [hashKey(key)])).rows[0]
  }

  async account(id: string) {
    const sql = 'SELECT id, name, store_credit AS "storeCredit" FROM customers WHERE id = $1'
    const { rows } = await this.tx.query<Customer & { name: string; storeCredit: number }>(sql, [id])
    if (!rows[0]) throw new Error(`There is no customer ${id}`)
    return rows[0]
  }
}
