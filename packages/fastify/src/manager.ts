import { AwilixManager } from 'awilix-manager'
import { ScopewireError } from 'scopewire'
import type { FastifyHost } from './life.js'
import type { Options } from './options.js'

export const MAX_DELAY_MS = 2 ** 31 - 1

// By root, since several apps may share one. A bare container may be started again after it was closed.
const inits = new WeakMap<object, Promise<void>>()
const disposals = new WeakMap<object, Promise<void>>()

/** By root, the service whose `asyncInit` hook began last. */
const latestInits = new WeakMap<object, string>()

export function managerFor(host: FastifyHost, options: Options): AwilixManager {
  return new AwilixManager({
    diContainer: host.container,
    asyncInit: options.asyncInit ?? true,
    asyncDispose: options.asyncDispose ?? true,
    eagerInject: options.eagerInject ?? true,
    strictBooleanEnforced: options.strictBooleanEnforced ?? true,
    enableDebugLogging: options.enableDebugLogging,
    loggerFn: options.loggerFn,
  })
}

/** Runs the `asyncInit` hooks, unless another app of this root has. */
export function initOnce({ source }: FastifyHost, manager: AwilixManager): Promise<void> {
  disposals.delete(source)
  const known = inits.get(source)
  if (known) return known
  const init = executeInit(manager, (name) => latestInits.set(source, name))
  if (manager.config.asyncInit) inits.set(source, init)
  init.catch(() => inits.delete(source))
  return init
}

/** The service whose `asyncInit` hook is running, if there is one. awilix-manager runs them one at a time. */
export function serviceInAsyncInit({ source }: FastifyHost): string[] {
  const name = latestInits.get(source)
  return name === undefined ? [] : [name]
}

/** awilix-manager tells which hook it is running only in its debug log. See "a slow" in unchanged-app.test.ts. */
function executeInit({ config }: AwilixManager, onBegin: (name: string) => void): Promise<void> {
  const { enableDebugLogging, loggerFn: log = console.log } = config
  const loggerFn = (message: string) => {
    const name = /^asyncInit: (.*) - started$/.exec(message)?.[1]
    if (name !== undefined) onBegin(name)
    if (enableDebugLogging) log(message)
  }
  return new AwilixManager({
    ...config,
    strictBooleanEnforced: false,
    enableDebugLogging: true,
    loggerFn,
  }).executeInit()
}

/** Runs the `asyncDispose` hooks, unless another app of this root has, and waits no longer than `timeoutMs`. */
export async function disposeOnce({ source }: FastifyHost, manager: AwilixManager, timeoutMs: number) {
  inits.delete(source)
  if (!manager.config.asyncDispose) return
  const disposal = disposals.get(source) ?? manager.executeDispose()
  disposals.set(source, disposal)
  let timer: NodeJS.Timeout | undefined
  const late = new Promise((_, reject) => {
    const message = 'An asyncDispose hook did not finish before the deadline of close().'
    const giveUp = () => reject(new ScopewireError('SW_CLOSE_TIMEOUT', message))
    timer = setTimeout(giveUp, Math.min(timeoutMs, MAX_DELAY_MS))
  })
  await Promise.race([disposal, late]).finally(() => clearTimeout(timer))
}
