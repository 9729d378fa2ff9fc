// The server's process, apart from the clients so that its heap holds nothing of theirs.
import { setTimeout as sleep } from 'node:timers/promises'
import pg from 'pg'
import { answerCalls } from '../harness/child.js'
import { heapAfterGc } from '../worker/memory.js'
import { composeOrders, isPlanned } from './orders.js'

const POOL_SIZE = 10
// Far below `abandonAfterMs`: a scope that only the timer would release counts as left open.
const SETTLE_MS = 5000
// What Node and the body parsers report when a client leaves.
const CLIENT_LEFT = ['ECONNRESET', 'ECONNABORTED', 'ERR_STREAM_PREMATURE_CLOSE', 'ERR_STREAM_UNABLE_TO_PIPE']

const tally = { begun: 0, success: 0, failure: 0, aborted: 0, misuses: 0 }
const errors = { count: 0, first: undefined }
let pool
let root

/** A real time-out has the same code, and is a finding. */
const leftThePoolQueue = ({ code, message }) => code === 'SW_ACQUIRE_TIMEOUT' && message.includes('aborted')

function noteError(error) {
  if (isPlanned(error) || CLIENT_LEFT.includes(error.code) || leftThePoolQueue(error)) return
  errors.count++
  errors.first ??= error.stack
}

process.on('warning', noteError)

answerCalls({
  async start(framework, way, connection) {
    // No idle timeout, so that the connections examined at the end are the ones that did the work.
    pool = new pg.Pool({ ...connection, max: POOL_SIZE, idleTimeoutMillis: 0 })
    root = composeOrders(way, pool, tally)
    const { serve } = await import(`./${framework}.js`)
    return (await serve(root, noteError)).address().port
  },

  /** Lets the work of clients that left come to an end, then reports. */
  async settle() {
    const checkedOut = () => pool.totalCount - pool.idleCount + pool.waitingCount
    const deadline = performance.now() + SETTLE_MS
    do await sleep(100)
    while (root.stats().openScopes + checkedOut() > 0 && performance.now() < deadline)
    return {
      openScopes: root.stats().openScopes,
      checkedOut: checkedOut(),
      heap: heapAfterGc(),
      tally,
      errors,
    }
  },
})
