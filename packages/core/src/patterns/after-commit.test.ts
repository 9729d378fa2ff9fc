import { setImmediate as turn } from 'node:timers/promises'
import { expect, onTestFinished, test, vi } from 'vitest'
import { afterCommit, compose, scoped } from '../index.js'

function setUp(commit = () => {}) {
  const log = []
  const hooks = {
    commit: () =>
      turn()
        .then(commit)
        .then(() => log.push('commit')),
    dispose: () => log.push('dispose'),
  }
  const root = compose({ tx: scoped(() => ({}), hooks), later: afterCommit() })
  return { root, log, say: (text) => () => turn().then(() => log.push(text)) }
}

test('callbacks run in order, after the commit and before the release, whatever one of them throws', async () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const { root, log, say } = setUp()
  await root.run({}, ({ later, tx: _ }) => {
    later(say('first'))
    later(() => expect.fail('mail is down'))
    later(() => later(say('last')))
    later(() => log.push('second'))
  })
  expect(log).toEqual(['commit', 'first', 'second', 'last', 'dispose'])
  expect(warn.mock.calls).toMatchObject([[{ message: 'mail is down' }]])
})

test.each([
  ['the work throws', () => expect.fail('no'), undefined],
  ['the scope is marked as failed', (scope) => scope.fail(), undefined],
  ['the commit fails', () => {}, () => expect.fail('no')],
])('none runs if %s', async (_, end, commit) => {
  const { root, log, say } = setUp(commit)
  await root.run({}, ({ later, tx: _ }, scope) => later(say('callback')) ?? end(scope)).catch(() => {})
  await turn()
  expect(log).toEqual(['dispose'])
})

test('one that is queued after the commit runs too, and one after the release is refused', async () => {
  const { root, log, say } = setUp()
  const later = await root.run({}, async ({ later }, scope) => {
    await scope.commit()
    later(say('callback'))
    return later
  })
  expect(log).toEqual(['callback'])
  expect(() => later(say('late'))).toThrow(expect.objectContaining({ code: 'SW_RELEASED' }))
  expect(() => later(turn())).toThrow('afterCommit takes a function')
})
