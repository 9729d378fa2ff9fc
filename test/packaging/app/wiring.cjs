// What each program does, given the packages as that program loaded them.
const assert = require('node:assert/strict')

class Greeter {
  constructor({ greeting, user, tx }) {
    this.text = `${greeting}, ${user} (${tx.id})`
  }
}

exports.wire = ({ compose, input, scoped }, { asValue }) => {
  const events = []
  let count = 0
  const root = compose({
    greeting: asValue('Hello'),
    user: input(),
    tx: scoped(async () => ({ id: ++count }), {
      commit: ({ id }) => events.push(`commit ${id}`),
      dispose: ({ id }, outcome) => events.push(`dispose ${id} ${outcome}`),
    }),
    greeter: scoped(Greeter),
  })

  async function check(port, closeServer) {
    for (const [index, user] of ['ann', 'bob'].entries()) {
      const response = await fetch(`http://127.0.0.1:${port}`, { headers: { user, connection: 'close' } })
      assert.equal(await response.text(), `Hello, ${user} (${index + 1})`)
    }
    await closeServer()
    await root.close()
    assert.deepEqual(events.sort(), ['commit 1', 'commit 2', 'dispose 1 success', 'dispose 2 success'])
    // Minified or not, the dependencies were read from the source.
    assert.deepEqual(root.verify(), { errors: [], warnings: [] })
    console.log('served')
  }
  return { root, check, inputs: { user: (request) => request.headers.user } }
}
