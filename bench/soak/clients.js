// The clients. A third of their requests are cut off, each at a random moment.
import { Agent, request as httpRequest } from 'node:http'

const CONCURRENCY = 24
const PATIENCE_MS = 15_000
const KINDS = [...Array(14).fill('buffered'), ...Array(4).fill('streamed'), 'handler-fails', 'commit-fails']

/** Park and Miller's generator. The seed fixes the requests; their timing is still the machine's. */
function seededRandom(seed) {
  let state = (seed % 2_147_483_646) + 1
  return () => {
    state = (state * 48_271) % 2_147_483_647
    return state / 2_147_483_647
  }
}

export class Clients {
  /** Orders for which a client saw a success status, even if it left before the body. */
  confirmed = []
  /** Orders that must not be stored: they were set to fail, or their upload never ended. */
  doomed = []
  cuts = { 'during upload': 0, 'while waiting': 0, 'during the response': 0 }
  wrong = { count: 0, first: undefined }
  sent = 0
  /** Set once a request has gone unanswered. A drained pool would make every later one wait as long. */
  stalled = false

  #agent = new Agent({ keepAlive: true })
  #port
  #random
  #typicalMs = 10

  constructor(port, seed) {
    this.#port = port
    this.#random = seededRandom(seed)
  }

  /** Sends requests until `total` have been sent. */
  async sendUpTo(total) {
    const client = async () => {
      while (this.sent < total && !this.stalled) await this.#send(this.#plan(this.sent++))
    }
    await Promise.all(Array.from({ length: CONCURRENCY }, client))
  }

  close() {
    this.#agent.destroy()
  }

  #plan(id) {
    const random = this.#random
    const kind = KINDS[Math.floor(random() * KINDS.length)]
    return {
      id,
      kind,
      fails: kind.endsWith('-fails'),
      path: random() < 0.25 ? '/authenticated/orders' : '/orders',
      cut: id % 3 === 2 && { midUpload: random() < 0.2, reset: random() < 0.5, share: random() * 1.2 },
    }
  }

  #complain(id, problem) {
    this.wrong.count++
    this.wrong.first ??= `order ${id}: ${problem}`
  }

  #send({ id, kind, fails, path, cut }) {
    const body = JSON.stringify({ id, kind })
    const headers = { 'content-type': 'application/json', 'content-length': body.length }
    const request = httpRequest({
      host: '127.0.0.1',
      port: this.#port,
      agent: this.#agent,
      method: 'POST',
      path,
      headers,
    })
    const began = performance.now()
    let timer
    let wasCut = false

    const cutOff = (moment) => {
      wasCut = true
      clearTimeout(timer)
      this.cuts[moment]++
      if (cut.reset) request.socket.resetAndDestroy()
      else request.socket.destroy()
    }
    const giveUp = () => {
      this.stalled = true
      request.destroy(new Error(`no answer in ${PATIENCE_MS} ms`))
    }
    // The clock starts when the bytes have left, and runs for a share of a typical request's time.
    const onSent = () => {
      if (wasCut || request.destroyed) return
      timer = cut
        ? setTimeout(cutOff, cut.share * this.#typicalMs, cut.midUpload ? 'during upload' : 'while waiting')
        : setTimeout(giveUp, PATIENCE_MS)
    }

    request.on('response', (response) => {
      const { statusCode } = response
      if (statusCode === 201) this.confirmed.push(id)
      if (statusCode !== (fails ? 500 : 201)) this.#complain(id, `status ${statusCode} for ${kind}`)
      if (cut) return cutOff('during the response')
      this.#typicalMs += (performance.now() - began - this.#typicalMs) / 100
      let text = ''
      response.on('data', (chunk) => {
        text += chunk
      })
      response.on('error', (error) => this.#complain(id, error.message))
      response.on('end', () => {
        if (statusCode === 201 && text !== JSON.stringify({ id })) this.#complain(id, `body ${text}`)
      })
    })
    request.on('error', (error) => wasCut || this.#complain(id, error.message))

    if (fails || cut.midUpload) this.doomed.push(id)
    if (cut.midUpload) request.write(body.slice(0, 5), onSent)
    else request.end(body, onSent)
    return new Promise((resolve) => request.on('close', resolve)).finally(() => clearTimeout(timer))
  }
}
