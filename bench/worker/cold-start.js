// One cold start. This process has loaded no container before it is asked to.
import assert from 'node:assert/strict'
import { generateServices } from '../graph/generated.js'
import { Config, Logger } from '../graph/services.js'
import { answerCalls } from '../harness/child.js'
import { profileCpu } from './profiler.js'

const starters = {
  async scopewire({ compose, scoped, singleton }, services) {
    const module = { config: singleton(Config), logger: singleton(Logger) }
    for (const [name, Service] of services) module[name] = scoped(Service)
    const root = compose(module)
    await root.start()
    return root
  },
  awilix({ asClass, createContainer }, services) {
    const module = { config: asClass(Config).singleton(), logger: asClass(Logger).singleton() }
    for (const [name, Service] of services) module[name] = asClass(Service).scoped()
    return createContainer({ strict: true }).register(module)
  },
}

answerCalls({
  async start(library, size, profiled) {
    const services = await generateServices(size - 2)
    // The generated source is the harness's garbage, not the library's.
    globalThis.gc()
    const stopProfile = profiled ? await profileCpu() : undefined
    const began = performance.now()
    const api = await import(library)
    const imported = performance.now()
    const root = await starters[library](api, services)
    const started = performance.now()
    const profile = await stopProfile?.()

    const [name, Service] = services.at(-1)
    assert.ok(root.createScope().resolve(name) instanceof Service)
    // A start that skipped reading the sources would be quick for the wrong reason.
    if (library === 'scopewire') {
      assert.equal(root.graph().nodes.filter((node) => node.verified).length, size)
    }
    return { importMs: imported - began, startMs: started - imported, profile }
  },
})
