import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { onTestFinished } from 'vitest'

/** Stands between the service and PostgreSQL, so that a test can take the database away from it alone. */
export async function relayTo(databaseUrl) {
  const target = new URL(databaseUrl)
  const sockets = new Set()
  let state = 'up'
  const server = createServer((near) => {
    if (state === 'down') return near.resetAndDestroy()
    const far = connect(Number(target.port || 5432), target.hostname)
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from)
      from.on('data', (bytes) => state === 'up' && to.write(bytes))
      from.on('error', () => {}).on('close', () => sockets.delete(from) && to.destroy())
    }
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')

  /** `down` cuts every connection; `mute` keeps them open and passes nothing on. */
  function set(next) {
    state = next
    if (next !== 'mute') for (const socket of sockets) socket.destroy()
  }
  onTestFinished(() => {
    set('down')
    server.close()
  })
  return { url: Object.assign(new URL(target), { host: `127.0.0.1:${server.address().port}` }).href, set }
}
