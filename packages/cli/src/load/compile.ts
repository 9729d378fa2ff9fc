// Runs TypeScript through jiti, including the files that awilix's loadModules hands to Node itself.
import { existsSync, readFileSync } from 'node:fs'
import { createRequire, register } from 'node:module'
import { dirname, join } from 'node:path'
import { createJiti, type Jiti, type TransformOptions } from 'jiti'
import { decorateAsTypeScript, standardDecoratorGrammar } from './babel-decorators.js'
import { IMPORTER, TYPESCRIPT } from './import-hook.js'
import { projectCompiler } from './typescript.js'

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
    // Turns on the extensions .jsx and .tsx. `transformFor` decides which files may hold JSX.
    jsx: true,
    transform: transformFor(path),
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

/** Compiles a file with the project's TypeScript if it can. jiti's own Babel does the rest, and rewrites the imports. */
function transformFor(path: string): (options: TransformOptions) => { code: string } {
  const babel = createJiti(path, { fsCache: false, interopDefault: false })
  let compile: ReturnType<typeof projectCompiler> | undefined
  return (given) => {
    const { source, filename = path, ts } = given
    const options = { ...given, jsx: !ts || filename.endsWith('x') }
    if (!ts) return { code: babel.transform(options) }

    compile ??= projectCompiler(path)
    const compiled = compile(source, filename)
    if (compiled !== undefined) return { code: babel.transform({ ...options, source: compiled, ts: false }) }

    const withPlugins = (...plugins: unknown[]) => babel.transform({ ...options, babel: { plugins } })
    const first = withPlugins(decorateAsTypeScript)
    const second = isSyntaxError(first) ? withPlugins(decorateAsTypeScript, standardDecoratorGrammar) : first
    return { code: isSyntaxError(second) ? first : second }
  }
}

/** jiti reports what it cannot compile through the code that it gives back. */
const isSyntaxError = (code: string) => code.startsWith('exports.__JITI_ERROR__')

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
