import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'

/** Runs a built program with these settings alone. It does not outlive the test. */
export function run(program, env, ...args) {
  const file = fileURLToPath(new URL(`../../dist/${program}.js`, import.meta.url))
  // Optimising PGlite's WebAssembly would double the cost of each short-lived process.
  const child = spawn(process.execPath, ['--liftoff-only', file, ...args], { env: { PORT: '0', ...env } })
  const output = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text
    })
  }
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }))
  const kill = (signal) => {
    child.kill(signal)
    return ended
  }
  onTestFinished(async () => {
    await kill('SIGKILL')
  })
  const logs = () => (output.stdout.match(/^\{.*\}\n/gm) ?? []).map((line) => JSON.parse(line))
  return { child, output, ended, kill, logs }
}

export async function startProcess(env) {
  const process = run('main', env)
  const { url } = await new Promise((resolve, reject) => {
    process.child.stdout.on('data', function look() {
      const started = process.logs().find(({ msg }) => msg === 'started')
      if (!started) return
      process.child.stdout.off('data', look)
      resolve(started)
    })
    process.ended.then(({ stderr }) => reject(new Error(`The service did not start: ${stderr}`)))
  })
  return { ...process, url }
}
