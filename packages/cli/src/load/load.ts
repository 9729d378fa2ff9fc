import { isUtf8 } from 'node:buffer'
import { fork } from 'node:child_process'
import { readFileSync } from 'node:fs'
import type { Graph, Report } from 'scopewire'
import { Failure } from '../failure.js'
import type { CheckOptions, Source } from '../options.js'
import type { Answer, Command, Message, Task } from './protocol.js'

export const loadReport = ({ command, trial, strict, ...source }: CheckOptions): Promise<Report> =>
  ask(source, { command, trial, strict })

export const loadGraph = (source: Source) => ask(source, { command: 'graph' }) as Promise<Graph>

/**
 * Runs the module in a process of its own, whose stdout is our stderr. Whatever it logs, by whatever
 * means, our output stays clean; and it can neither keep us alive nor exit for us.
 */
async function ask({ file, exportName, timeoutSeconds }: Source, command: Command): Promise<Report | Graph> {
  const task: Task = { ...command, exportName }
  const bytes = readModule(file)
  const child = fork(new URL('./child.js', import.meta.url), [JSON.stringify(task), file], {
    stdio: ['ignore', 2, 2, 'ipc'],
  })
  let answer: Answer | undefined
  child.on('message', (message: Message | null) => {
    answer ??= message?.scopewire
  })
  const timer = setTimeout(() => {
    answer ??= {
      failure: `Gave up on '${file}' after ${timeoutSeconds} s. If it needs longer, raise --timeout.`,
    }
    child.kill('SIGKILL')
  }, timeoutSeconds * 1000)

  const ending = await new Promise<string>((resolve, reject) => {
    child.on('error', reject).on('close', (code, signal) => resolve(signal ?? `exit code ${code}`))
  }).finally(() => clearTimeout(timer))

  answer ??= { failure: `'${file}' ended the process (${ending}) before its root could be read.` }
  if ('result' in answer) return answer.result
  const hint = isUtf8(bytes)
    ? ''
    : `\n'${file}' is not valid UTF-8, which may be the cause. Save it as UTF-8.`
  throw new Failure(answer.failure + hint)
}

function readModule(file: string): Buffer {
  let bytes: Buffer
  try {
    bytes = readFileSync(file)
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    if (code === 'ENOENT') throw new Failure(`Cannot find the file '${file}'.`)
    if (code === 'EISDIR')
      throw new Failure(`'${file}' is a directory. Name the module that exports the root.`)
    throw new Failure(`Cannot read '${file}': ${message}`)
  }
  if (bytes.subarray(0, 4).includes(0)) {
    throw new Failure(`'${file}' is UTF-16 or binary, which Node cannot run. Save it as UTF-8.`)
  }
  return bytes
}
