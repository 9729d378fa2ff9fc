import { describe, expect, it } from 'vitest'
import { abortSignal, compose, input, owned, scoped, singleton } from '../index.js'

function wire({ commit = () => {}, ...rest } = {}) {
  const events = []
  let count = 0
  const root = compose({
    pool: singleton(() => 'pool', { dispose: () => events.push('pool ended') }),
    tx: scoped(({ pool }) => ({ pool, id: ++count }), {
      commit: async ({ id }) => events.push(`commit ${(await commit(id)) ?? id}`),
      dispose: ({ id }, outcome) => events.push(`${outcome} ${id}`),
    }),
    inTx: owned('tx'),
    ...rest,
  })
  return { root, events }
}

const refuse = () => Promise.reject(new Error('conflict'))

function gate() {
  let open
  const opened = new Promise((resolve) => {
    open = resolve
  })
  return { open, opened }
}

it('runs work in a fresh scope, which is committed and released before the result is given', async () => {
  const { root, events } = wire()
  await root.run({}, async ({ tx, inTx }) => {
    expect([tx.id, await inTx(({ id }) => id)]).toEqual([1, 2])
    expect(events).toEqual(['commit 2', 'success 2'])
    expect(root.stats().openScopes).toBe(1)
  })
})

it('gives each retry a fresh service, and a failed one does not fail the parent', async () => {
  const { root, events } = wire()
  await root.run({}, async ({ tx, inTx }) => {
    await expect(inTx(refuse)).rejects.toThrow('conflict')
    await expect(inTx(() => JSON.parse('{'))).rejects.toThrow(SyntaxError)
    await inTx(() => tx)
  })
  expect(events).toEqual(['failure 2', 'failure 3', 'commit 4', 'success 4', 'commit 1', 'success 1'])
})

it('stays committed when the parent fails', async () => {
  const { root, events } = wire()
  await expect(root.run({}, ({ tx, inTx }) => inTx(() => tx).then(refuse))).rejects.toThrow('conflict')
  expect(events).toEqual(['commit 2', 'success 2', 'failure 1'])
})

it('rejects with the error of a failing commit, after the release', async () => {
  const { root, events } = wire({ commit: refuse })
  await root.run({}, async ({ inTx }) => {
    await expect(inTx(() => 'done')).rejects.toThrow('conflict')
    expect(events).toEqual(['failure 1'])
  })
})

it('releases the scope when the service cannot be built', async () => {
  const { root, events } = wire({ broken: scoped(({ tx }) => refuse(tx)), attempt: owned('broken') })
  await expect(root.run({}, ({ attempt }) => attempt(() => {}))).rejects.toThrow('conflict')
  expect([events, root.stats().openScopes]).toEqual([['failure 1'], 0])
})

it('keeps concurrent calls apart', async () => {
  const { root } = wire()
  const ids = await root.run({}, ({ inTx }) => Promise.all([1, 2, 3].map(() => inTx(async ({ id }) => id))))
  expect(ids).toEqual([1, 2, 3])
})

it("commits after its parent's commit point", async () => {
  const { root, events } = wire()
  await root.run({}, async ({ inTx }, scope) => {
    await scope.commit()
    await inTx(() => {})
  })
  expect(events).toEqual(['commit 1', 'success 1'])
})

describe('inputs', () => {
  const module = { user: input(), asUser: owned('user'), twice: owned('asUser') }

  it("are the parent's, at any depth, and are not disposed", async () => {
    const user = { [Symbol.dispose]: () => expect.unreachable() }
    const seen = await compose(module).run({ user }, ({ twice }) =>
      twice((asUser) => asUser((found) => found)),
    )
    expect(seen).toBe(user)
  })

  it('are still there once the parent is released', async () => {
    const root = compose(module)
    const asUser = await root.run({ user: 'ann' }, ({ asUser }) => asUser)
    expect(await asUser((user) => user)).toBe('ann')
    expect(root.stats().openScopes).toBe(0)
  })

  it('cannot come from a singleton, which verify says', () => {
    const { errors } = compose(module, { job: singleton(({ asUser }) => asUser) }).verify()
    expect(errors).toMatchObject([{ code: 'SW_CAPTIVE', path: ['job', 'asUser', 'user'] }])
  })
})

describe('during close', () => {
  it('is waited for, even when its parent has gone', async () => {
    const { root, events } = wire()
    const { open, opened } = gate()
    const { work } = await root.run({}, ({ inTx }) => ({ work: inTx(() => opened) }))
    const closing = root.close()
    open()
    await Promise.all([work, closing])
    expect(events).toEqual(['commit 1', 'success 1', 'pool ended'])
  })

  it('still serves a scope that is draining', async () => {
    const { root, events } = wire()
    const scope = root.createScope()
    const closing = root.close()
    await expect.poll(() => root.run({}, () => {}).catch(({ code }) => code)).toBe('SW_CLOSED')
    await scope.resolve('inTx')(() => {})
    await Promise.all([scope.dispose(), closing])
    expect(events).toEqual(['commit 1', 'success 1', 'pool ended'])
  })

  it.each(['stop', 'dispose'])("serves a singleton's %s hook", async (hook) => {
    const flush = ({ inTx }) => inTx(() => {})
    const { root, events } = wire({
      buffer: singleton(({ inTx }) => ({ inTx }), { eager: true, [hook]: flush }),
    })
    await root.run({}, ({ pool }) => pool)
    await root.close()
    expect(events).toEqual(['commit 1', 'success 1', 'pool ended'])
  })

  it('is aborted at the deadline, and does not commit', async () => {
    const { root, events } = wire({
      signal: abortSignal(),
      wait: scoped(
        ({ tx, signal }) =>
          () =>
            new Promise((resolve) => signal.addEventListener('abort', () => resolve(tx))),
      ),
      apart: owned('wait'),
    })
    const { outcome } = await root.run({}, ({ apart }) => ({
      outcome: apart((wait) => wait()).catch(({ code }) => code),
    }))
    await root.close({ timeoutMs: 0 })
    expect([await outcome, ...events]).toEqual(['SW_NOT_COMMITTED', 'aborted 1', 'pool ended'])
  })

  it('is a named error afterwards', async () => {
    const { root } = wire()
    const inTx = await root.run({}, ({ inTx }) => inTx)
    await root.close()
    await expect(inTx(() => {})).rejects.toMatchObject({ code: 'SW_CLOSED' })
  })
})

it('names a wrong argument, and opens no scope for it', async () => {
  const { root } = wire()
  await expect(root.run({}, ({ inTx }) => inTx())).rejects.toThrow("owned('tx') takes a function")
  expect(root.stats().totalScopes).toBe(1)
  expect(() => owned(scoped(() => 1))).toThrow('owned() takes the name of a registration')
})
