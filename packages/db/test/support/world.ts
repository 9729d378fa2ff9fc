import { asValue } from 'awilix'
import { afterCommit, compose, owned } from 'scopewire'
import { afterAll, afterEach, beforeAll, expect, vi } from 'vitest'
import { createDatabase } from './servers.js'

export const ignore = () => {}
// MariaDB refreshes its list of transactions only when nobody has read it for 100 ms.
export const eventually = (check) => vi.waitFor(check, { timeout: 8000, interval: 120 })

/**
 * One library on one framework, with a pool of one connection, so that a leak shows at once. After each test
 * the next request must commit, alone, and leave no transaction open.
 * With `isAmbient`, what handlers get as `tx` is the client itself.
 */
export function worldOf(library, framework, { isAmbient = false, poolSize = 1 } = {}) {
  const sites = []
  const world = {
    library,
    isAmbient,
    server: library.server,
    /** What the error handler and `onError` were given. */
    errors: [],
    rootWith: (options, db = world.db) =>
      compose({
        db: asValue(db),
        ...(isAmbient
          ? { tx: asValue(db), transaction: library.transaction('db', { ambient: true, ...options }) }
          : { tx: library.transaction('db', options) }),
        inAnother: owned('tx'),
        afterCommit: afterCommit(),
      }),
    async serve(handler, options) {
      const needs = ['tx', 'inAnother', 'afterCommit']
      const site = await framework.serve(world.rootWith(options), needs, handler, world.errors)
      sites.push(site)
      return site.url
    },
    /** Makes one request. Gives its status and text, with the code and message of an error. */
    async request(handler, options) {
      const url = await world.serve(async (...args) => (await handler(...args)) ?? 'done', options)
      const response = await fetch(url)
      const text = await response.text()
      return { status: response.status, text, ...(response.status >= 500 && JSON.parse(text)) }
    },
    closeSites: () => Promise.all(sites.splice(0).map((site) => site.close())),
  }

  beforeAll(async () => {
    // Sequelize warns of each commit that fails.
    vi.spyOn(console, 'warn').mockImplementation(ignore)
    Object.assign(world, await createDatabase(library.server))
    world.db = await library.open(world.url, poolSize)
  })
  afterEach(async () => {
    await world.closeSites()
    await world.admin.rows('DELETE FROM item')
    const next = await world.request(async ({ tx }) => void (await library.insert(tx, 999)))
    expect([next.text, await world.stored()]).toEqual(['done', [999]])
    await world.closeSites()
    await eventually(async () => expect(await world.admin.rows(world.server.openTransactions)).toEqual([]))
    await world.admin.rows('DELETE FROM item')
    world.errors.length = 0
  })
  afterAll(async () => {
    await library.close(world.db)
    await world.remove()
  })
  return world
}
