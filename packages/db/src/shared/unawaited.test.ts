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

test('does not raise a rejection again for a listener that was added with once', () => {
  const result = run(
    "process.once('unhandledRejection', () => console.log('heard')); Promise.reject('a bug')",
  )
  expect(result).toMatchObject({ status: 0, stdout: 'heard\n' })
})

test('leaves nothing behind, under fake timers and with a second copy too', () => {
  const result = run(`
    const { mock } = await import('node:test')
    const { setTimeout: sleep } = await import('node:timers/promises')
    const wait = sleep(100)
    mock.timers.enable({ apis: ['setImmediate'] })
    const copy = await import('${new URL('../../dist/shared/unawaited.js?copy', import.meta.url)}')
    const other = new Error('other statement')
    survive(new Error('again'), console.log)
    copy.survive(other, (error) => console.log('logged', error.message))
    Promise.reject(other)
    await wait
    console.log(process.listenerCount('unhandledRejection'))
    Promise.reject(other)`)
  expect(result).toMatchObject({ status: 1, stdout: 'logged other statement\n0\n' })
})
