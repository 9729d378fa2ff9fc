import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'

// Node raises these before it runs any code: the module is JavaScript that counts on a compiler.
const NEEDS_COMPILER = new Set([
  'ERR_IMPORT_ASSERTION_TYPE_MISSING',
  'ERR_IMPORT_ATTRIBUTE_MISSING',
  'ERR_MODULE_NOT_FOUND',
  'ERR_UNKNOWN_FILE_EXTENSION',
  'ERR_UNSUPPORTED_DIR_IMPORT',
  'MODULE_NOT_FOUND',
])

/** JavaScript goes to Node first, because jiti answers any error by running the module a second time. */
export async function importFile(file: string): Promise<unknown> {
  const path = resolve(file)
  if (/\.[cm]?js$/.test(path)) {
    try {
      return await import(pathToFileURL(path).href)
    } catch (error) {
      const code = (error as NodeJS.ErrnoException | null)?.code ?? ''
      if (!(error instanceof SyntaxError) && !NEEDS_COMPILER.has(code)) throw error
    }
  }
  const { importCompiled } = await import('./compile.js')
  return importCompiled(path)
}
