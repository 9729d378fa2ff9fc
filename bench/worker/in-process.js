import { expectedQuote, quote } from '../graph/work.js'
import { heapAfterGc } from './memory.js'

// Long enough to hide the cost of reading the clock.
const BATCH = 100

/** Does a request's work on a resolved graph, and checks the answer. */
export function check(checkout, user) {
  const total = quote(checkout)
  if (total !== expectedQuote(user.id)) throw new Error(`Wrong answer for user ${user.id}: ${total}`)
}

/** Drives a subject that needs no server. */
export function inProcess(subject) {
  const { open, resolve, release } = subject
  const request =
    subject.request ??
    ((user) => {
      const scope = open(user)
      check(resolve(scope), user)
      return release(scope)
    })

  async function batch(awaitEach) {
    for (let id = 0; id < BATCH; id++) {
      const pending = request({ id })
      if (pending && awaitEach) await pending
    }
  }

  return {
    /** `awaitEach: false` is for counting promises, where each `await` here would add one. */
    async run({ ms, maxRequests = Number.MAX_SAFE_INTEGER, awaitEach = true }) {
      const start = performance.now()
      let requests = 0
      let elapsed = 0
      while (elapsed < ms && requests < maxRequests) {
        await batch(awaitEach)
        requests += BATCH
        elapsed = performance.now() - start
      }
      return { requests, seconds: elapsed / 1000 }
    },

    /** Heap kept by each of `count` open scopes, with its services. */
    async holdOpen(count) {
      if (!open) return { requests: 0 }
      const scopes = new Array(count).fill(undefined)
      const before = heapAfterGc()
      for (let id = 0; id < count; id++) {
        const user = { id }
        scopes[id] = open(user)
        check(resolve(scopes[id]), user)
      }
      const bytes = (heapAfterGc() - before) / count
      for (const scope of scopes) await release(scope)
      return { requests: count, bytes }
    },
  }
}
