// jiti compiles TypeScript with Babel and reads no compiler options: it knows only legacy decorators, and always
// defines class fields. So a project's own compiler, if it has one, turns each file into JavaScript first.
// The cases are in typescript.test.ts.
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { keepSourceMap } from './source-lines.js'

// The compiler's own numbers for the targets ES5 and ES2022, and for the module format `preserve`.
const ES5 = 1
const ES2022 = 9
const PRESERVE = 200
/** The errors that say only that a tsconfig.json includes no files. Its options are sound. */
const NO_FILES = [18002, 18003]

/** The options that change what compiled code does. The others concern checks, or where output goes. */
const OPTIONS_THAT_AFFECT_BEHAVIOUR = [
  'experimentalDecorators',
  'emitDecoratorMetadata',
  'useDefineForClassFields',
  'verbatimModuleSyntax',
  'jsx',
  'jsxFactory',
  'jsxFragmentFactory',
  'jsxImportSource',
]

/** A tsconfig.json, with all that it extends. */
interface Config {
  options: { target?: number; module?: number } & Record<string, unknown>
  fileNames: string[]
  projectReferences?: { path: string }[]
  errors: { code: number }[]
}

interface Compiler {
  readConfig(path: string): Config | undefined
  transpileModule(
    source: string,
    options: { fileName: string; compilerOptions: object; reportDiagnostics: true },
  ): { outputText: string; sourceMapText?: string; diagnostics?: unknown[] }
  defaultTarget(options: Config['options']): number
}

/**
 * Gives a function that compiles one file with the `typescript` package that `entry` can import. That function gives
 * `undefined` if there is no such package, no sound tsconfig.json, or a syntax error, which jiti then reports.
 */
export function projectCompiler(entry: string): (source: string, fileName: string) => string | undefined {
  const compiler = loadCompiler(entry)
  if (!compiler) return () => undefined
  const configs = new Map<string, Config | undefined>()
  const readOnce = (path: string) => {
    if (!configs.has(path)) configs.set(path, soundConfig(compiler, path))
    return configs.get(path)
  }

  return (source, fileName) => {
    const options = configFor(resolve(fileName), readOnce)?.options
    if (!options) return undefined
    const compilerOptions = {
      useDefineForClassFields: (options.target ?? compiler.defaultTarget(options)) >= ES2022,
      ...Object.fromEntries(
        Object.entries(options).filter(([name]) => OPTIONS_THAT_AFFECT_BEHAVIOUR.includes(name)),
      ),
      target: ES2022,
      // Imports stay as they are written, for jiti to resolve.
      module: PRESERVE,
      sourceMap: true,
    }
    const output = compiler.transpileModule(source, { fileName, compilerOptions, reportDiagnostics: true })
    if (output.diagnostics?.length) return undefined
    if (output.sourceMapText) keepSourceMap(fileName, output.sourceMapText)
    return output.outputText.replace(/^\/\/# sourceMappingURL=.*\s*$/m, '')
  }
}

/** Half of the options would be worse than none: without `experimentalDecorators`, decorators get other arguments. */
function soundConfig(compiler: Compiler, path: string): Config | undefined {
  const config = compiler.readConfig(path)
  const error = config?.errors.find(({ code }) => !NO_FILES.includes(code))
  if (!error) return config
  console.error(
    `scopewire: Ignoring the compiler options of '${path}', in which tsc finds the error TS${error.code}.`,
  )
  return undefined
}

/** The nearest tsconfig.json. If that leaves the file to a project that it refers to, then that project's. */
function configFor(file: string, read: Compiler['readConfig']): Config | undefined {
  let folder = dirname(file)
  while (!existsSync(join(folder, 'tsconfig.json'))) {
    if (folder === dirname(folder)) return undefined
    folder = dirname(folder)
  }
  const nearest = read(join(folder, 'tsconfig.json'))
  const lists = (config: Config | undefined) => config?.fileNames.some((name) => resolve(name) === file)
  if (!nearest?.projectReferences?.length || lists(nearest)) return nearest
  return nearest.projectReferences
    .map(({ path }) => read(path.endsWith('.json') ? path : join(path, 'tsconfig.json')))
    .find(lists)
}

/** TypeScript 5.4 to 6 export the compiler. From 7.1, `typescript/sync` talks to the native one. */
function loadCompiler(entry: string): Compiler | undefined {
  const require = createRequire(entry)
  const installed = (name: string) => {
    try {
      return require(name)
    } catch {
      return undefined
    }
  }

  const ts = installed('typescript')
  if (ts?.transpileModule && ts.ModuleKind.Preserve) {
    const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} }
    return {
      readConfig(path) {
        const config = ts.getParsedCommandLineOfConfigFile(path, {}, host)
        return config && { ...config, errors: ts.getConfigFileParsingDiagnostics(config) }
      },
      transpileModule: ts.transpileModule,
      defaultTarget: ({ module = 0 }) => {
        const isNodeFormat = module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext
        return isNodeFormat || Number.parseInt(ts.version, 10) > 5 ? ES2022 : ES5
      },
    }
  }

  const API = installed('typescript/sync')?.API
  if (!API || !('transpileModule' in API.prototype)) return undefined
  const api = new API()
  return {
    readConfig(path) {
      if (!existsSync(path)) return undefined
      // `parseConfigFile` does not report syntax errors.
      const { error } = api.readConfigFile(path)
      return error ? { options: {}, fileNames: [], errors: [error] } : api.parseConfigFile(path)
    },
    transpileModule: (source, options) => api.transpileModule(source, options),
    defaultTarget: () => ES2022,
  }
}
