// Node runs this hook on a thread of its own. It hands the TypeScript files that awilix imports back to jiti.
import type { ResolveHook } from 'node:module'
import { extname } from 'node:path'
import { fileURLToPath } from 'node:url'

export const TYPESCRIPT = ['.ts', '.cts', '.mts']

/** The key of the global symbol under which the main thread offers a function that runs a file. */
export const IMPORTER = 'scopewire.cli.import'

export const resolve: ResolveHook = (specifier, context, nextResolve) => {
  const isFromAwilix = context.parentURL?.includes('/node_modules/awilix/')
  const path = isFromAwilix && specifier.startsWith('file:') ? fileURLToPath(specifier) : ''
  if (!TYPESCRIPT.includes(extname(path))) return nextResolve(specifier, context)

  // The names that the file exports are not known yet. But if a module exports `then`, `import()` awaits it
  // like a promise, and gives whatever that resolves to.
  const exports = `globalThis[Symbol.for('${IMPORTER}')](${JSON.stringify(path)})`
  const source = `export const then = (resolve, reject) => ${exports}.then(resolve, reject)`
  return { url: `data:text/javascript,${encodeURIComponent(source)}`, shortCircuit: true }
}
