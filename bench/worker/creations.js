import { createHook } from 'node:async_hooks'

/** Counts promises, timers and AbortControllers made until the result is called. */
export function countCreations() {
  const counts = { promises: 0, timers: 0, controllers: 0 }
  const hook = createHook({
    init(_id, type) {
      if (type === 'PROMISE') counts.promises++
      else if (type === 'Timeout' || type === 'Immediate') counts.timers++
    },
  }).enable()
  const Original = globalThis.AbortController
  globalThis.AbortController = class extends Original {
    constructor() {
      super()
      counts.controllers++
    }
  }
  return () => {
    hook.disable()
    globalThis.AbortController = Original
    return counts
  }
}
