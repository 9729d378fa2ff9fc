import { fork } from 'node:child_process'
import { join } from 'node:path'

/** How long a run may take to clean up after its first failure. Starting a new Vitest costs about as much. */
const CLEAN_UP_MS = 2000

/** Runs test files, one at a time, in a Vitest process that is replaced if it hangs. */
export class Runner {
  #child
  #mode

  /** In the mode `record`, runs report what each test reached, and go on after a failure. */
  constructor(mode = 'judge') {
    this.#mode = mode
  }

  async list(filters) {
    return (await this.#ask({ command: 'list', filters })).result
  }

  /**
   * Gives the `result` of vitest-process.js, if the run ended, and a `failure` unless it passed.
   * `replace` maps source files to the text to load in their place. `silenceMs` with no test ending is a hang.
   */
  async run({ file, testIds, replace, silenceMs }) {
    const { result, failure } = await this.#ask({ command: 'run', file, testIds, replace }, silenceMs)
    return { result, failure: failure ?? (result.passed ? undefined : 'an error outside the tests') }
  }

  stop() {
    // The negative id names the process group, which holds Vitest's workers too.
    if (this.#child?.connected) process.kill(-this.#child.pid, 'SIGKILL')
    this.#child = undefined
  }

  async #ask(message, silenceMs = 120_000) {
    if (!this.#child?.connected) {
      const stdio = ['ignore', 'ignore', 'pipe', 'ipc']
      this.#child = fork(join(import.meta.dirname, 'vitest-process.js'), [this.#mode], {
        detached: true,
        stdio,
      })
      let errors = ''
      this.#child.stderr.on('data', (text) => (errors = (errors + text).slice(-4000)))
      if ((await this.#answer(120_000)).failure) throw new Error(`Vitest did not start.\n${errors}`)
    }
    this.#child.send(message)
    return this.#answer(silenceMs)
  }

  #answer(silenceMs) {
    const child = this.#child
    return new Promise((resolve) => {
      let failure
      let timer
      const finish = (result) => {
        clearTimeout(timer)
        child.off('message', onMessage).off('exit', onExit)
        resolve({ result, failure })
      }
      const giveUp = (reason) => {
        failure ??= reason
        this.stop()
        finish()
      }
      const watch = () => {
        clearTimeout(timer)
        timer = setTimeout(giveUp, failure && this.#mode === 'judge' ? CLEAN_UP_MS : silenceMs, 'a hang')
      }
      const onExit = () => giveUp('a crash')
      const onMessage = ({ result, failed }) => {
        failure ??= failed
        if (result) finish(result)
        else watch()
      }
      child.on('message', onMessage).on('exit', onExit)
      watch()
    })
  }
}

/** Calls `work(item, runner)` for every item, on `jobs` runners at once. */
export async function onRunners({ jobs, mode }, items, work) {
  const queue = items.values()
  const runners = Array.from({ length: jobs }, () => new Runner(mode))
  try {
    await Promise.all(
      runners.map(async (runner) => {
        for (const item of queue) await work(item, runner)
      }),
    )
  } finally {
    for (const runner of runners) runner.stop()
  }
}
