import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto'

// Stored hashes depend on these costs, so changing them locks out the accounts that exist.
const costs = { N: 2 ** 14, r: 8, p: 5 }

function deriveKey(password: string, salt: string) {
  return new Promise<Buffer>((resolve, reject) => {
    scrypt(password.normalize(), salt, 32, costs, (error, key) => (error ? reject(error) : resolve(key)))
  })
}

export async function hashPassword(password: string) {
  const salt = randomBytes(16).toString('hex')
  return `${salt}:${(await deriveKey(password, salt)).toString('hex')}`
}

export async function passwordMatches(password: string, hash: string) {
  const [salt = '', key = ''] = hash.split(':')
  return timingSafeEqual(await deriveKey(password, salt), Buffer.from(key, 'hex'))
}
