// Test files share a process, and with it the packages that it has loaded. This runs before each file.
import { AsyncLocalStorage } from 'node:async_hooks'
import { afterAll, expect, vi } from 'vitest'

// Helpers keep state and register hooks as they load, so each file needs its own copy. The core's tests have none.
if (!expect.getState().testPath.includes('/packages/core/')) vi.resetModules()

// On Node 20, each AsyncLocalStorage of a root that a test left open would slow every promise of the later files.
const { run } = AsyncLocalStorage.prototype
const used = new Set()
AsyncLocalStorage.prototype.run = function (...args) {
  used.add(this)
  return run.apply(this, args)
}
afterAll(() => {
  AsyncLocalStorage.prototype.run = run
  for (const storage of used) storage.disable()
})
