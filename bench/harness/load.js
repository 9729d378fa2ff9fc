// An HTTP load generator on raw sockets. A general one spends more on a request than Fastify does,
// and would measure itself. Each connection has one request in flight, and every answer is checked.
import { once } from 'node:events'
import { connect } from 'node:net'
import { expectedQuote } from '../graph/work.js'

const CONNECTIONS = 32
const USERS = 101
const PATIENCE_MS = 20_000
const readBuffer = Buffer.alloc(65_536)

function exchangesFor(path) {
  return Array.from({ length: USERS }, (_, id) => ({
    request: Buffer.from(`GET ${path} HTTP/1.1\r\nHost: localhost\r\nX-User: ${id}\r\n\r\n`),
    ending: `\r\n\r\n${JSON.stringify(path === '/empty' ? { ok: true } : { total: expectedQuote(id) })}`,
  }))
}

function isWhole(response) {
  const headEnd = response.indexOf('\r\n\r\n')
  const length = Number(/^content-length: (\d+)/im.exec(response)?.[1] ?? 0)
  return headEnd >= 0 && response.length >= headEnd + 4 + length
}

/**
 * Opens keep-alive connections to a server on loopback. Given a core of its own, the generator `polls`
 * during a turn: the cost of waking it would fall on the server, and hide differences between subjects.
 */
export async function connectLoad(port) {
  const exchangesByPath = {}
  let turn
  let failure

  function fail(error) {
    failure ??= error
    turn?.reject(failure)
  }

  function poll() {
    if (turn.busy > 0 && !failure) setImmediate(poll)
  }

  function openConnection() {
    let ending
    let received = ''
    function sendNext() {
      if (turn.sent >= turn.maxRequests || performance.now() >= turn.deadline) {
        if (--turn.busy === 0) turn.resolve()
        return
      }
      const exchange = turn.exchanges[turn.sent++ % USERS]
      ending = exchange.ending
      socket.write(exchange.request)
    }
    function callback(length) {
      received += readBuffer.toString('latin1', 0, length)
      if (received.endsWith(ending) && received.startsWith('HTTP/1.1 200 ')) {
        received = ''
        sendNext()
      } else if (isWhole(received)) {
        fail(new Error(`Expected 200 with ${ending.trim()}, but got:\n${received}`))
      }
    }
    const socket = connect({
      host: '127.0.0.1',
      port,
      noDelay: true,
      onread: { buffer: readBuffer, callback },
    })
    socket.on('error', fail).on('end', () => fail(new Error('The server closed a connection')))
    return { socket, sendNext }
  }

  const connections = Array.from({ length: CONNECTIONS }, openConnection)
  await Promise.all(connections.map(({ socket }) => once(socket, 'connect')))

  return {
    /** Sends for `ms`, or until `maxRequests`, then waits for the answers still due. */
    async run({ path, ms, polls, maxRequests = Number.MAX_SAFE_INTEGER }) {
      if (failure) throw failure
      exchangesByPath[path] ??= exchangesFor(path)
      const exchanges = exchangesByPath[path]
      const watchdog = setTimeout(() => fail(new Error(`No answer to GET ${path}`)), ms + PATIENCE_MS)
      const start = performance.now()
      await new Promise((resolve, reject) => {
        turn = { exchanges, deadline: start + ms, maxRequests, sent: 0, busy: CONNECTIONS, resolve, reject }
        for (const { sendNext } of connections) sendNext()
        if (polls) poll()
      }).finally(() => clearTimeout(watchdog))
      return { requests: turn.sent, seconds: (performance.now() - start) / 1000 }
    },
    close() {
      for (const { socket } of connections) socket.destroy()
    },
  }
}
