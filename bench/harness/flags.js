// Command-line handling for the benchmark and the soak.
import { parseArgs } from 'node:util'

export function refuse(message) {
  console.error(message)
  process.exit(2)
}

/** Parses the command line. `options` maps each flag to `string`, `boolean` or `count`. */
export function readFlags(options, usage) {
  const types = Object.entries({ ...options, help: 'boolean' })
  const config = types.map(([name, type]) => [name, { type: type === 'count' ? 'string' : type }])
  let flags
  try {
    flags = parseArgs({ options: Object.fromEntries(config) }).values
  } catch (error) {
    refuse(`${error.message}\n\n${usage}`)
  }
  if (flags.help) {
    console.log(usage)
    process.exit(0)
  }
  for (const [name, value] of Object.entries(flags)) {
    if (options[name] !== 'count') continue
    if (!/^[1-9]\d*$/.test(value)) refuse(`--${name} takes a whole number above 0, not "${value}"`)
    flags[name] = Number(value)
  }
  return flags
}

/** The names in a comma-separated list, all of which must be known. No list means all. */
export function pick(kind, list, known) {
  const names = list?.split(',') ?? known
  const unknown = names.find((name) => !known.includes(name))
  if (unknown !== undefined)
    refuse(`Unknown ${kind} "${unknown}". Choose from: ${[...new Set(known)].join(', ')}`)
  return names
}
