// Runs TypeScript through jiti, including the files that awilix's loadModules hands to Node itself.
import { existsSync, readFileSync } from 'node:fs'
import { createRequire, register } from 'node:module'
import { dirname, join } from 'node:path'
import { createJiti, type Jiti } from 'jiti'
import { IMPORTER, TYPESCRIPT } from './import-hook.js'

export function importCompiled(path: string): Promise<unknown> {
  const jiti = compilerFor(path)
  compileOnRequire(jiti, path)
  compileOnImport(jiti)
  return jiti.import(path)
}

function compilerFor(path: string): Jiti {
  const options = {
    fsCache: false,
    interopDefault: false,
    jsx: path.endsWith('x'),
    virtualModules: isCommonJs(path) ? commonJsAwilix(path) : {},
  }
  try {
    return createJiti(path, { ...options, tsconfigPaths: true })
  } catch (error) {
    // A production install may lack the package that tsconfig.json extends.
    console.error(`scopewire: Ignoring tsconfig.json: ${(error as Error).message}`)
    return createJiti(path, options)
  }
}

/** By Node's rule: the extension, or else the `type` of the nearest package.json. */
function isCommonJs(path: string): boolean {
  if (/\.[cm][jt]s$/.test(path)) return /\.c[jt]s$/.test(path)
  for (let folder = dirname(path); ; folder = dirname(folder)) {
    const manifest = join(folder, 'package.json')
    if (existsSync(manifest)) return createRequire(path)(manifest).type !== 'module'
    if (folder === dirname(folder)) return true
  }
}

/** jiti would load awilix's ES module, whose synchronous `loadModules` has no `require` to call. */
function commonJsAwilix(path: string): Record<string, unknown> {
  const require = createRequire(path)
  return {
    get awilix() {
      return require('awilix')
    },
    get 'scopewire/awilix'() {
      return require('scopewire/awilix')
    },
  }
}

/** For `loadModules(patterns)`. */
function compileOnRequire(jiti: Jiti, path: string): void {
  for (const extension of TYPESCRIPT) {
    createRequire(path).extensions[extension] = (module, filename) => {
      module.exports = jiti.evalModule(readFileSync(filename, 'utf8'), { filename, forceTranspile: true })
    }
  }
}

/** For `loadModules(patterns, { esModules: true })`. The other half is import-hook.ts. */
function compileOnImport(jiti: Jiti): void {
  // One file at a time: jiti would run a module twice if a second file imported it while it was still loading.
  let last: Promise<unknown> = Promise.resolve()
  const importInTurn = (path: string) => {
    const exports = last.then(() => jiti.import(path))
    last = exports.catch(() => {})
    return exports
  }
  Object.assign(globalThis, { [Symbol.for(IMPORTER)]: importInTurn })
  register('./import-hook.js', import.meta.url)
}
