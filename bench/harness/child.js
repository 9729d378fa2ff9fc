// Calls between the harness and the processes that it starts, one at a time.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'

/** Starts `script` with `command`, such as `['taskset', '-c', '1', 'node']`, once it can take calls. */
export async function startChild(command, script, env = {}) {
  const child = spawn(command[0], [...command.slice(1), '--expose-gc', fileURLToPath(script)], {
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    env: { ...process.env, NODE_ENV: 'production', ...env },
  })
  const exited = once(child, 'exit')
  const died = exited.then(([code, signal]) => ({ error: `The process ended (${signal ?? code})` }))

  async function reply() {
    const { error, result } = await Promise.race([new Promise((done) => child.once('message', done)), died])
    if (error) throw new Error(error)
    return result
  }

  await reply()
  return {
    pid: child.pid,
    call(method, ...args) {
      // Sending fails only if the process has ended, which `reply` reports.
      child.send({ method, args }, () => {})
      return reply()
    },
    async stop() {
      child.kill()
      await exited
    },
  }
}

/** The child's side. It ends with its parent, so a failed run leaves no server behind. */
export function answerCalls(methods) {
  process.on('disconnect', () => process.exit())
  process.on('message', async ({ method, args }) => {
    try {
      process.send({ result: await methods[method](...args) })
    } catch (error) {
      process.send({ error: error?.stack ?? String(error) })
    }
  })
  process.send({})
}
