import { setImmediate as turn } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { compose, scoped } from '../index.js'

// Made from text, so that the test runner's compiler cannot move a private member out of its class.
const classFrom = (text) => new Function(`return ${text}`)()

describe.each(['init', '#init'])('a constructor that passes its dependencies to this.%s', (init) => {
  test.each([
    ['destructures them', `${init}({ db }) { this.db = db }`],
    ['keeps them', `${init}(deps) { this.deps = deps } get db() { return this.deps.db }`],
    ['keeps them privately', `#deps; ${init}(deps) { this.#deps = deps } get db() { return this.#deps.db }`],
    ['passes them to another', `${init}(deps) { this.#take(1, deps) } #take(_, { db }) { this.db = db }`],
  ])('is verified, and finds an async service ready, if that method %s', async (_, members) => {
    const Base = classFrom(`class { constructor(deps) { this.${init}(deps) } ${members} }`)
    for (const Repo of [Base, class extends Base {}]) {
      expect(compose({ repo: scoped(Repo) }).verify().warnings).toMatchObject([{ path: ['repo', 'db'] }])
      const root = compose({ repo: scoped(Repo), db: scoped(() => turn('ready')) })
      expect(root.verify()).toEqual({ errors: [], warnings: [] })
      expect(await root.run({}, ({ repo }) => repo.db)).toBe('ready')
    }
  })
})
