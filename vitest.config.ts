import { availableParallelism } from 'node:os'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const source = (path: string) => fileURLToPath(new URL(`packages/${path}`, import.meta.url))

export default defineConfig({
  resolve: {
    alias: [
      { find: /^scopewire$/, replacement: source('core/src/index.ts') },
      { find: /^scopewire\/host$/, replacement: source('core/src/host/index.ts') },
      { find: /^scopewire\/awilix$/, replacement: source('core/src/awilix-entry/index.ts') },
      { find: /^scopewire\/(fastify|express|otel)$/, replacement: source('$1/src/index.ts') },
      {
        find: /^scopewire\/(pg|knex|kysely|drizzle|prisma|typeorm|sequelize)$/,
        replacement: source('db/src/$1.ts'),
      },
      // How the other packages reach what the core does not export. The path holds from src/ and from dist/.
      { find: /^(?:\.\.\/)+core\/dist\/internal\.js$/, replacement: source('core/src/internal.ts') },
    ],
  },
  test: {
    include: ['{packages,examples,test}/**/*.test.ts'],
    // The packaging tests need the registry, so they have a command of their own.
    exclude: ['**/node_modules/**', '**/dist/**', '**/.tmp/**', 'test/packaging/**'],
    isolate: false,
    setupFiles: [
      'test/support/fresh-modules.ts',
      ...(process.env.GENERATE_AT_ONCE ? ['test/generate-at-once.ts'] : []),
    ],
    // Many tests wait on timers and child processes, so there are more workers than cores.
    maxWorkers: availableParallelism() + 1,
    // Optimising PGlite's WebAssembly takes longer than the tests that use it.
    execArgv: ['--liftoff-only'],
    testTimeout: 30_000,
    hookTimeout: 60_000,
  },
})
