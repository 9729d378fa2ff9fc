import { injectAction, injectHandler } from 'scopewire/host'
import { injected } from './watch.js'

export function createInjector(root: unknown) {
  const handlerOf = injectHandler(root)
  const actionOf = injectAction(root)
  return {
    inject: (handler: unknown, options?: { needs?: readonly string[] }) =>
      injected(handlerOf(handler, options)),
    action: (name: string, method: string) => injected(actionOf(name, method)),
  }
}
