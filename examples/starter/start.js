// Node 24 runs TypeScript by itself, as `node src/main.ts`. Node 20 needs tsx.
if (!process.features.typescript) await import('tsx')
await import('./src/main.ts')
