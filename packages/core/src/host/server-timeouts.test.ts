import { once } from 'node:events'
import { connect as connectHttp2, createServer as createHttp2Server } from 'node:http2'
import { Socket } from 'node:net'
import { expect, onTestFinished, test } from 'vitest'
import { pauseIdleTimeouts } from './server-timeouts.js'

function socketWith(timeout) {
  const socket = new Socket().setTimeout(timeout)
  onTestFinished(() => socket.destroy())
  return { socket, pause: () => pauseIdleTimeouts({ socket }, {}) }
}

test('pipelined requests pause their socket until the last of their commits has ended', () => {
  const { socket, pause } = socketWith(60_000)
  for (let round = 0; round < 2; round++) {
    const [first, second] = [pause(), pause()]
    first()
    expect(socket.timeout).toBe(0)
    second()
    expect(socket.timeout).toBe(60_000)
  }
})

test('a timeout that is set during the commit stays', () => {
  const { socket, pause } = socketWith(60_000)
  const resume = pause()
  socket.setTimeout(30_000)
  resume()
  expect(socket.timeout).toBe(30_000)
})

test('a socket whose timeout was turned off since its last commit is left alone', () => {
  const resumeOther = socketWith(60_000).pause()
  const { socket, pause } = socketWith(60_000)
  pause()()
  socket.setTimeout(0)
  expect(pause()).toBeUndefined()
  expect(pauseIdleTimeouts({}, {})).toBeUndefined()
  resumeOther()
})

test('on HTTP/2, both the stream and its session are paused', async () => {
  const server = createHttp2Server().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const client = connectHttp2(`http://127.0.0.1:${server.address().port}`)
  onTestFinished(() => client.destroy() ?? void server.close())
  client.request().on('error', () => {})
  const [req, res] = await once(server, 'request')
  const timed = [res.stream, res.stream.session]
  for (const each of timed) each.setTimeout(60_000)

  const resume = pauseIdleTimeouts(req, res)
  expect(timed.map(({ timeout }) => timeout)).toEqual([0, 0])
  resume()
  expect(timed.map(({ timeout }) => timeout)).toEqual([60_000, 60_000])
})
