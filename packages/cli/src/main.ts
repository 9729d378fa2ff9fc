import { statSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import type { Graph } from 'scopewire'
import { Failure } from './failure.js'
import { focusOn } from './focus.js'
import { toDiagram } from './formats/diagram.js'
import { toDot } from './formats/dot.js'
import { toMermaid } from './formats/mermaid.js'
import { faultLines, summary } from './formats/report.js'
import { toTree } from './formats/tree.js'
import { hide, type Shown } from './hide.js'
import { loadGraph, loadReport } from './load/load.js'
import { isKnown } from './names.js'
import { type CheckOptions, type Format, type GraphOptions, HELP, parseOptions } from './options.js'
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
  const { file, format, output } = options
  const text = await render(select(await loadGraph(options), options), format)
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

/** The part of the graph to show. Hiding comes first, so that `--focus` does not follow a hidden service. */
function select(whole: Graph, options: GraphOptions): Shown {
  const { focus } = options
  if (options.hide.length === 0) return focus === undefined ? whole : focusOn(whole, focus)
  const rest = hide(whole, options.hide)
  if (focus === undefined) return rest
  if (isKnown(whole, focus) && !isKnown(rest, focus)) {
    throw new Failure(`Cannot focus on '${printable(focus)}', which --hide leaves out.`)
  }
  return { ...focusOn(rest, focus), hidden: rest.hidden }
}

async function render(graph: Shown, format: Format): Promise<string> {
  if (format === 'json') return toJson(graph)
  const diagram = toDiagram(graph)
  if (format === 'svg') return (await import('./formats/svg.js')).toSvg(diagram)
  return { tree: toTree, mermaid: toMermaid, dot: toDot }[format](diagram)
}
