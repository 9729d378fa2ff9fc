import assert from 'node:assert/strict'
import { startChild } from './child.js'
import { connectLoad } from './load.js'

// A full collection during start-up can leave Node's own `nextTick` slow for good, whatever the server.
const SERVER_FLAGS = ['--initial-old-space-size=256']

const WITHOUT_GRAPH = new Set(['/empty', '/stored'])

/** A running program, `{ module, options?, commits? }`, and the account of what was asked of it. */
export class SubjectProcess {
  #machine
  #program
  #child
  #load
  #polls = false
  #graphsAskedFor = 0

  static async start(machine, program) {
    const started = new SubjectProcess()
    started.#machine = machine
    started.#program = program
    const flags = /^(fastify|express)\//.test(program.module) ? SERVER_FLAGS : []
    started.#child = await startChild(
      [...machine.command, ...flags],
      new URL('../worker/main.js', import.meta.url),
    )
    const port = await started.#child.call('load', program.module, program.options ?? {})
    if (port) started.#load = await connectLoad(port)
    return started
  }

  /** Makes `requests` on each path, in alternation, then moves to the subjects' core. */
  async warmUp(paths, requests) {
    const passes = 10
    for (let pass = 0; pass < passes; pass++) {
      // V8 optimises by count of calls, so a fixed time would leave the slower subjects cold.
      for (const path of paths) await this.run({ path, ms: 10_000, maxRequests: requests / passes })
    }
    this.#machine.pin(this.#child.pid)
    // A database needs the generator's core too.
    this.#polls = this.#machine.pinned && !paths.includes('/stored')
  }

  /** Makes requests within `{ ms, maxRequests?, path? }`. Gives their count, time and CPU time. */
  async run(limits) {
    const cpuBefore = await this.#child.call('cpuSeconds')
    const sample = this.#load
      ? await this.#load.run({ ...limits, polls: this.#polls })
      : await this.#child.call('run', limits)
    if (!WITHOUT_GRAPH.has(limits.path)) this.#graphsAskedFor += sample.requests
    return { ...sample, cpuSeconds: (await this.#child.call('cpuSeconds')) - cpuBefore }
  }

  /** `run` under one of the worker's probes, whose result is `found`. */
  async probe(name, limits) {
    await this.#child.call('startProbe', name)
    const { requests } = await this.run(limits)
    return { requests, found: await this.#child.call('stopProbe') }
  }

  async allocatedPerRequest(path) {
    const { requests, found } = await this.probe('allocation', { path, ms: 200, maxRequests: 50_000 })
    return found / requests
  }

  async bytesPerOpenScope() {
    const { requests, bytes } = await this.#child.call('holdOpen', 10_000)
    this.#graphsAskedFor += requests
    return bytes
  }

  /** Ends the process, and throws unless each request had a transaction of its own, disposed once. */
  async finish() {
    const ledger = await this.#child.call('ledger')
    this.#load?.close()
    await this.#child.stop()
    const count = this.#graphsAskedFor
    const expected = { opened: count, committed: this.#program.commits ? count : 0, disposed: count }
    const message = `${this.#program.module}: ${count} requests, but ${JSON.stringify(ledger)}`
    assert.deepEqual(ledger, expected, message)
  }
}
