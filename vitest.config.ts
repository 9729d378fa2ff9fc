import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const source = (path: string) => fileURLToPath(new URL(`packages/${path}`, import.meta.url))

export default defineConfig({
  resolve: {
    alias: [
      { find: /^scopewire$/, replacement: source('core/src/index.ts') },
      { find: /^scopewire\/host$/, replacement: source('core/src/host/index.ts') },
      { find: /^scopewire\/(fastify|express)$/, replacement: source('$1/src/index.ts') },
    ],
  },
  test: {
    include: ['{packages,examples,test}/**/*.test.ts'],
    // The packaging tests need the registry, so they have a command of their own.
    exclude: ['**/node_modules/**', '**/dist/**', '**/.tmp/**', 'test/packaging/**'],
    testTimeout: 30_000,
    hookTimeout: 60_000,
  },
})
