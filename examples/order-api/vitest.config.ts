import { defineConfig } from 'vitest/config'

// PGlite takes some seconds to make a database.
export default defineConfig({ test: { testTimeout: 30_000, hookTimeout: 60_000 } })
