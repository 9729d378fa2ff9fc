// The process that runs the user's module. It sends one answer and exits.
import { inspect } from 'node:util'
import type { Report } from 'scopewire'
import { Failure } from '../failure.js'
import { exportsOf, findRoot } from './find-root.js'
import { importFile } from './import-file.js'
import type { Answer, Message, Task } from './protocol.js'
import { withSourceLines } from './source-lines.js'

// A module that parses its own arguments must not see ours.
const [encodedTask, file] = process.argv.splice(2) as [string, string]
const task: Task = JSON.parse(encodedTask)

// Taken now, in case the module replaces them.
const send = process.send?.bind(process)
const exit = process.exit.bind(process)

let answered = false

function answer(scopewire: Answer): void {
  if (answered) return
  answered = true
  send?.({ scopewire } satisfies Message, () => exit(0))
}

function fail(error: unknown): void {
  const { code, errors } = (error ?? {}) as { code?: unknown } & Partial<Report>
  // The module started its root, or made a bad override: those are the faults that check is after.
  if (task.command === 'check' && code === 'SW_WIRING' && errors) answer({ result: { errors, warnings: [] } })
  else answer({ failure: error instanceof Failure ? error.message : `'${file}' failed:\n${explain(error)}` })
}

/** The error and its causes, without the frames of Node, the loader and this command. */
function explain(error: unknown): string {
  const ours = new URL('..', import.meta.url).href
  const isNoise = (line: string) => /^\s+at .*(node:|[\\/]jiti[\\/])/.test(line) || line.includes(ours)
  return withSourceLines(inspect(error))
    .split('\n')
    .flatMap((line) => (isNoise(line) ? (line.endsWith('{') ? ['{'] : []) : [line]))
    .join('\n')
}

const EMPTY_ROOT = {
  code: 'SW_EMPTY_ROOT',
  path: [],
  message:
    'Nothing is registered, so nothing was checked. If an exported function registers the services, name it with ' +
    '--export. Otherwise name a file that registers them before it exports the root.',
}

async function run(): Promise<Report> {
  const module = await importFile(file)
  const root = await findRoot(file, module, task.exportName)
  if (task.command === 'graph') return root.graph()
  const checked = task.strict ? root.withChecks({ strict: true }) : root
  if (checked.graph().nodes.length === 0) {
    return { errors: [], warnings: [], [task.strict ? 'errors' : 'warnings']: [EMPTY_ROOT] }
  }
  if (!task.trial) return checked.verify()
  try {
    return await checked.trial(await exportsOf(module).get('trialInputs'))
  } finally {
    // The module may have started the root that it exports.
    for (const each of new Set([checked, root])) {
      await each
        .close()
        .catch((error) => console.error('scopewire: Closing the root failed:', explain(error)))
    }
  }
}

process.on('uncaughtException', fail)
process.on('beforeExit', () => fail(new Failure(`'${file}' awaits a promise that never settles.`)))
// Do not outlive a command that was killed; nor stay alive merely to hear of that.
process.on('disconnect', () => exit(1)).channel?.unref()

run().then((result) => answer({ result }), fail)
