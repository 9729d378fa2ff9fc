import { mkdirSync, openSync } from 'node:fs'
import { PGlite } from '@electric-sql/pglite'
// @ts-expect-error Version 1.5.1 has no types, and 1.6.0 crashes Node 20.
import { tryLock } from 'fs-native-extensions'

/** PostgreSQL inside this process, with its data in `folder`. */
export function openPglite(folder: string) {
  if (folder === 'memory://') return PGlite.create()
  // PGlite loses data if a second process opens its folder. The lock lasts until this process ends.
  mkdirSync(folder, { recursive: true })
  if (!tryLock(openSync(`${folder}/lock`, 'a'))) throw new Error(`${folder} is in use by another process`)
  return PGlite.create(`${folder}/postgres`)
}
