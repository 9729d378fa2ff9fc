import { extname } from 'node:path'
import { parseArgs } from 'node:util'
import { Failure } from './failure.js'

export const HELP = `Usage:
  scopewire check <file>    Report the wiring faults of a root
  scopewire graph <file>    Show its dependency graph

<file> is a TypeScript or JavaScript module that exports a root, or an awilix
container: its only one, or else 'root' or its default export. The module is run.

Options for check:
  --json                 Print { errors, warnings } as JSON
  --strict               Make an error of each warning that means broken wiring
  --trial                Also build the services in a throwaway scope

Options for graph:
  --format <format>      tree, mermaid, dot, json or svg
                         (default: from the extension of -o, or else tree)
  --focus <name>         Only this service, what it needs and what needs it
  --hide <names>         Leave out these services, such as logger,tx
  -o, --output <path>    Write to a file

Other options:
  --export <name>        Use this export. A function is called, to build the root
  --timeout <seconds>    Give up on the module after this long (default: 60)
  -h, --help             Show this text
  -v, --version          Show the version

Exit codes: 0 done, 1 check found errors, 2 the command could not run.
`

const FORMATS = ['tree', 'mermaid', 'dot', 'json', 'svg'] as const
export type Format = (typeof FORMATS)[number]

const EXTENSIONS: Record<string, Format> = {
  '.mmd': 'mermaid',
  '.mermaid': 'mermaid',
  '.dot': 'dot',
  '.gv': 'dot',
  '.json': 'json',
  '.svg': 'svg',
}

const OPTIONS = {
  json: { type: 'boolean' },
  strict: { type: 'boolean' },
  trial: { type: 'boolean' },
  format: { type: 'string' },
  focus: { type: 'string' },
  hide: { type: 'string', multiple: true },
  output: { type: 'string', short: 'o' },
  export: { type: 'string' },
  timeout: { type: 'string', default: '60' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

const OWNERS = {
  json: 'check',
  strict: 'check',
  trial: 'check',
  format: 'graph',
  focus: 'graph',
  hide: 'graph',
  output: 'graph',
}

export interface Source {
  file: string
  exportName: string | undefined
  timeoutSeconds: number
}

export interface CheckOptions extends Source {
  command: 'check'
  json: boolean
  strict: boolean
  trial: boolean
}

export interface GraphOptions extends Source {
  command: 'graph'
  format: Format
  focus: string | undefined
  hide: string[]
  output: string | undefined
}

const misuse = (message: string) => new Failure(`${message}\nRun 'scopewire --help' for the usage.`)

export function parseOptions(
  args: string[],
): CheckOptions | GraphOptions | { command: 'help' } | { command: 'version' } {
  const { values, positionals } = split(args)
  const [command, file, extra] = positionals
  if (values.help || command === 'help') return { command: 'help' }
  if (values.version) return { command: 'version' }
  if (command !== 'check' && command !== 'graph') {
    throw misuse(
      `${command === undefined ? 'No command given' : `Unknown command '${command}'`}. Use check or graph.`,
    )
  }
  if (!file) throw misuse(`No file given. Name the module that exports the root: scopewire ${command} <file>`)
  if (extra !== undefined) throw misuse(`Unexpected argument '${extra}'. ${command} takes one file.`)
  for (const [option, owner] of Object.entries(OWNERS)) {
    if (option in values && owner !== command)
      throw misuse(`--${option} is an option of ${owner}, not of ${command}.`)
  }

  const timeoutSeconds = Number(values.timeout)
  if (!(timeoutSeconds > 0 && timeoutSeconds <= 86_400)) {
    throw misuse(`--timeout takes a number of seconds above 0 and up to 86400, not '${values.timeout}'.`)
  }
  const { json = false, strict = false, trial = false, focus, hide = [], output } = values
  const source = { file, exportName: values.export, timeoutSeconds }
  if (command === 'check') return { command, ...source, json, strict, trial }

  const extension = extname(output ?? '').toLowerCase()
  if (!values.format && /^\.(png|jpe?g|pdf)$/.test(extension)) {
    throw misuse(`Cannot write a '${extension}' file. Write an .svg file and convert it.`)
  }
  const wanted = values.format ?? EXTENSIONS[extension] ?? 'tree'
  const format = FORMATS.find((known) => known === wanted)
  if (!format) throw misuse(`Unknown format '${wanted}'. Use one of ${FORMATS.join(', ')}.`)
  return { command, ...source, format, focus, hide, output: output === '-' ? undefined : output }
}

function split(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true })
  } catch (error) {
    throw misuse((error as Error).message.replace(/ To specify a positional.*/s, ''))
  }
}
