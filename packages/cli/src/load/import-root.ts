import type { Graph, Report } from 'scopewire'
import { Failure } from '../failure.js'
import { importFile } from './import-file.js'

/** What the commands need of a root, which may come from another copy of the package. */
interface RootShape {
  verify(): Report
  graph(): Graph
  withChecks(checks: { strict: boolean }): RootShape
  trial(inputs?: unknown): Promise<Report>
  close(): Promise<unknown>
}

type Exports = Record<string, unknown> | undefined

const hasMethods = (value: unknown, ...names: string[]) =>
  names.every((name) => typeof (value as Exports)?.[name] === 'function')

export async function importRoot(file: string): Promise<{ root: RootShape; trialInputs: unknown }> {
  const module = (await importFile(file)) as Exports
  // CommonJS exports arrive as the module itself, or as its default.
  const inner = module?.default as Exports
  const trialInputs = await (module?.trialInputs ?? inner?.trialInputs)

  for (const candidate of [module?.root, inner, module, inner?.root, inner?.default]) {
    const value = await candidate
    if (hasMethods(value, 'verify', 'graph')) return { root: value as RootShape, trialInputs }
    if (hasMethods(value, 'getRegistration', 'createScope')) {
      const { compose } = await import('scopewire')
      return { root: (compose as (container: unknown) => RootShape)(value), trialInputs }
    }
  }
  throw new Failure(
    `'${file}' exports no root. ${whatItExports(module)} ` +
      "Name the file that calls compose(), not the one that starts the server, and export the result as 'root' " +
      'or as the default export. An awilix container works too.',
  )
}

function whatItExports(module: Exports): string {
  const name = ['root', 'default'].find((key) => typeof module?.[key] === 'function')
  if (name) return `Its export '${name}' is a function, which is not called.`
  const names = Object.keys(module ?? {})
  if (names.includes('root')) return "Its export 'root' is something else."
  return names.length > 0 ? `Its exports are: ${names.join(', ')}.` : 'It has no exports.'
}
