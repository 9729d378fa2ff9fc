import { randomBytes } from 'node:crypto'
import { asValue } from 'awilix'
import { compose, input } from 'scopewire'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { libraries } from './support/libraries.js'
import { createDatabase, postgres } from './support/servers.js'

// .ci/with-pgbouncer node_modules/.bin/vitest run packages/db/test/row-security
const pooler = process.env.TEST_PGBOUNCER_URL
const role = `tenant_${randomBytes(6).toString('hex')}`

describe.skipIf(!postgres.url)(`row-level security${pooler ? ' behind PgBouncer' : ''}`, () => {
  let database
  beforeAll(async () => {
    database = await createDatabase(postgres)
    await database.admin.rows(`
      CREATE ROLE ${role};
      GRANT ALL ON item TO ${role};
      ALTER TABLE item ADD tenant text NOT NULL DEFAULT current_setting('app.tenant', true), ENABLE ROW LEVEL SECURITY;
      CREATE POLICY own ON item USING (tenant = current_setting('app.tenant'))`)
  })
  afterAll(async () => {
    await database.admin.rows(`DROP OWNED BY ${role}; DROP ROLE ${role}`)
    await database.remove()
  })

  const cases = libraries
    .filter(({ server }) => server === postgres)
    .flatMap((library) => [false, true].map((ambient) => ({ ...library, ambient })))

  test.each(cases)(
    '$name, ambient: $ambient, keeps concurrent tenants apart',
    async ({ ambient, ...library }) => {
      await database.admin.rows('DELETE FROM item')
      const url = Object.assign(new URL(pooler ?? database.url), { pathname: new URL(database.url).pathname })
      const db = await library.open(url.href, 3)
      onTestFinished(() => library.close(db))
      const root = compose({
        db: asValue(db),
        tenant: input(),
        // The test's own user is a superuser, whom no policy binds.
        tx: library.transaction('db', {
          ambient,
          settings: ({ tenant }) => ({ role, 'app.tenant': tenant }),
        }),
      })
      const asTenant = (tenant, work) => root.run({ tenant }, ({ tx }) => work(ambient ? db : tx))
      const ids = Array.from({ length: 30 }, (_, id) => id)
      const tenantOf = (id) => `tenant '${id % 5}'`

      await Promise.all(ids.map((id) => asTenant(tenantOf(id), (tx) => library.insert(tx, id))))
      const seen = await Promise.all(ids.map((id) => asTenant(tenantOf(id), library.ids)))
      await root.close()

      expect(seen).toEqual(ids.map((id) => ids.filter((other) => tenantOf(other) === tenantOf(id))))
      // No setting is left on a connection, so the superuser sees every row again.
      expect(await Promise.all([1, 2, 3].map(() => library.ids(db)))).toEqual([ids, ids, ids])
    },
  )
})
