import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'

// In a process of its own, on the built file: the test runner listens for unhandled rejections.
function run(rejections) {
  const program = `
    import { survive } from '${new URL('../../dist/shared/unawaited.js', import.meta.url)}'
    const failed = new Error('statement')
    survive(failed, (error) => console.log('logged', error.message))
    ${rejections}`
  return spawnSync(process.execPath, ['--input-type=module', '-e', program], { encoding: 'utf8' })
}

test("logs a statement's error, wrapped or not, and goes on", () => {
  const result = run("Promise.reject(failed); Promise.reject(new Error('wrapped', { cause: failed }))")
  expect(result).toMatchObject({ status: 0, stdout: 'logged statement\nlogged wrapped\n' })
})

test('lets any other rejection end the process, as Node does', () => {
  const result = run("Promise.reject(new Error('a bug'))")
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('a bug') })
})

test("leaves another rejection to the application's listener, which hears of it once", () => {
  const result = run(
    "process.on('unhandledRejection', console.log.bind(null, '%s%c')); Promise.reject('a bug')",
  )
  expect(result).toMatchObject({ status: 0, stdout: 'a bug\n' })
})
