import { once } from 'node:events'
import { connect, createServer } from 'node:net'

/** Stands on loopback between a client and its database, and counts how often the client waits for an answer. */
export async function relayTo(url) {
  const target = new URL(url)
  const sockets = new Set()
  const relay = { roundTrips: 0, sent: '' }
  const server = createServer({ noDelay: true }, (client) => {
    const database = connect({ host: target.hostname, port: Number(target.port), noDelay: true })
    let isAnswered = true
    client.on('data', (chunk) => {
      if (isAnswered) relay.roundTrips++
      isAnswered = false
      relay.sent += chunk
    })
    database.on('data', () => {
      isAnswered = true
    })
    for (const [from, to] of [
      [client, database],
      [database, client],
    ]) {
      sockets.add(from)
      from.on('error', () => to.destroy()).pipe(to)
    }
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  relay.url = Object.assign(new URL(url), { port: server.address().port }).href
  relay.close = () => {
    for (const socket of sockets) socket.destroy()
    server.close()
  }
  /** The round trips of `work`. */
  relay.count = async (work) => {
    relay.roundTrips = 0
    relay.sent = ''
    await work()
    return relay.roundTrips
  }
  return relay
}
