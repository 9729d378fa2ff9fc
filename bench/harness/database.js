import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { refuse } from './flags.js'

/** Unless TEST_DATABASE_URL is set, runs this command again beside a throwaway PostgreSQL, and exits as it does. */
export function requireDatabase() {
  if (process.env.TEST_DATABASE_URL) return
  const withPostgres = fileURLToPath(new URL('../../.ci/with-postgres', import.meta.url))
  const { status, error } = spawnSync(withPostgres, process.argv, { stdio: 'inherit' })
  if (error) refuse(`Could not start PostgreSQL (${error.message}). Set TEST_DATABASE_URL to use your own.`)
  process.exit(status ?? 1)
}
