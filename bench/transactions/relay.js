// Stands on loopback between a subject and PostgreSQL. It delays each answer, as a network would, and counts
// how often a client waits for one.
import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { answerCalls } from '../harness/child.js'

let roundTrips = 0

answerCalls({
  async start(url, delayMs) {
    const target = new URL(url)
    const server = createServer({ noDelay: true }, (client) => {
      const database = connect({ host: target.hostname, port: Number(target.port || 5432), noDelay: true })
      let isAnswered = true
      client.on('data', (chunk) => {
        if (isAnswered) roundTrips++
        isAnswered = false
        database.write(chunk)
      })
      database.on('data', (chunk) => {
        isAnswered = true
        setTimeout(() => client.write(chunk), delayMs)
      })
      client.on('error', () => {}).on('close', () => database.destroy())
      database.on('error', () => {}).on('close', () => client.destroy())
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    return Object.assign(new URL(url), { host: `127.0.0.1:${server.address().port}` }).href
  },
  roundTrips: () => roundTrips,
})
