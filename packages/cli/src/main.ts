import { statSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import type { Graph } from 'scopewire'
import { Failure } from './failure.js'
import { focusOn } from './focus.js'
import { toDiagram } from './formats/diagram.js'
import { toDot } from './formats/dot.js'
import { toMermaid } from './formats/mermaid.js'
import { faultLines, summary } from './formats/report.js'
import { toSvg } from './formats/svg.js'
import { toTree } from './formats/tree.js'
import { hide } from './hide.js'
import { loadGraph, loadReport } from './load/load.js'
import { isKnown } from './names.js'
import { type CheckOptions, type GraphOptions, HELP, parseOptions } from './options.js'
import { printable, toJson } from './text.js'

interface Result {
  output: string
  exitCode: number
}

export async function main(args: string[]): Promise<Result> {
  const options = parseOptions(args)
  switch (options.command) {
    case 'help':
      return { output: HELP, exitCode: 0 }
    case 'version':
      return { output: `${createRequire(import.meta.url)('scopewire/package.json').version}\n`, exitCode: 0 }
    case 'check':
      return check(options)
    case 'graph':
      return { output: await graph(options), exitCode: 0 }
  }
}

async function check(options: CheckOptions): Promise<Result> {
  const report = await loadReport(options)
  const output = options.json ? toJson(report) : `${[...faultLines(report), summary(report)].join('\n')}\n`
  return { output, exitCode: report.errors.length > 0 ? 1 : 0 }
}

async function graph(options: GraphOptions): Promise<string> {
  const { file, output } = options
  const text = render(await loadGraph(options), options)
  if (output === undefined) return text
  try {
    const [from, to] = [file, output].map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }))
    if (to && to.ino === from?.ino && to.dev === from.dev) throw new Error('it is the module itself.')
    writeFileSync(output, text)
  } catch (error) {
    throw new Failure(`Cannot write '${output}': ${(error as Error).message}`)
  }
  return ''
}

function render(whole: Graph, options: GraphOptions): string {
  const { focus, format } = options
  const rest = hide(whole, options.hide)
  const shown = focus === undefined ? rest : focusAfterHiding(whole, rest, focus)
  if (format === 'json') return toJson(shown)
  const diagram = toDiagram(shown, whole.nodes.length - rest.nodes.length)
  return { tree: toTree, mermaid: toMermaid, dot: toDot, svg: toSvg }[format](diagram)
}

/** Does not follow a hidden service, but keeps the faults that pass through one. */
function focusAfterHiding(whole: Graph, rest: Graph, name: string): Graph {
  const { errors, warnings } = focusOn(whole, name)
  if (!isKnown(rest, name))
    throw new Failure(`Cannot focus on '${printable(name)}', which --hide leaves out.`)
  return { ...focusOn(rest, name), errors, warnings }
}
