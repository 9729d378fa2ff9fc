// A subject's process. It holds one subject and does what the harness asks of it.
import { setImmediate as nextTurn } from 'node:timers/promises'
import { ledger } from '../graph/work.js'
import { answerCalls } from '../harness/child.js'
import { countCreations } from './creations.js'
import { check, inProcess } from './in-process.js'
import { countAllocation } from './memory.js'
import { profileCpu } from './profiler.js'

const probes = { allocation: countAllocation, creations: countCreations, profile: profileCpu }
let loop
let stopProbe

answerCalls({
  /** A subject module gives `{ port }`, `{ open, resolve, release }` or `{ request }`. */
  async load(module, options) {
    const { default: create } = await import(`../subjects/${module}.js`)
    const subject = await create(options, check)
    if (!subject.port) loop = inProcess(subject)
    return subject.port
  },
  run: (limits) => loop.run(limits),
  holdOpen: (count) => loop.holdOpen(count),
  cpuSeconds() {
    const { user, system } = process.cpuUsage()
    return (user + system) / 1e6
  },
  async startProbe(name) {
    stopProbe = await probes[name]()
  },
  stopProbe: () => stopProbe(),
  async ledger() {
    // The last responses' scopes are released just after the client has them.
    await nextTurn()
    return { ...ledger, lastGraph: undefined }
  },
})
