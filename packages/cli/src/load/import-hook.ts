// Node runs this hook on a thread of its own. When Node is asked to import a TypeScript file, the main thread
// runs the file through jiti, and Node gets a small module that exports the same values.
import { once } from 'node:events'
import type { LoadHook } from 'node:module'
import { extname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { MessageChannel, type MessagePort } from 'node:worker_threads'

export const TYPESCRIPT = ['.ts', '.cts', '.mts']

/** The key of the global symbol under which the main thread keeps a promise of each file's exports. */
export const COMPILED = 'scopewire.cli.compiled'

/** Asks the main thread to run a file, and to reply with the names of its exports. */
export interface Question {
  path: string
  reply: MessagePort
}

let mainThread: MessagePort

export function initialize(port: MessagePort): void {
  mainThread = port
}

export const load: LoadHook = async (url, context, nextLoad) => {
  const path = url.startsWith('file:') ? fileURLToPath(url) : ''
  if (!TYPESCRIPT.includes(extname(path))) return nextLoad(url, context)

  const { port1, port2 } = new MessageChannel()
  mainThread.postMessage({ path, reply: port2 } satisfies Question, [port2])
  const [names] = (await once(port1, 'message')) as [string[]]
  port1.close()
  const lines = [
    `const values = await globalThis[Symbol.for('${COMPILED}')].get(${JSON.stringify(path)})`,
    ...names
      .map((name) => JSON.stringify(name))
      .map((name, index) => `const v${index} = values[${name}]; export { v${index} as ${name} }`),
  ]
  return { format: 'module', source: lines.join('\n'), shortCircuit: true }
}
