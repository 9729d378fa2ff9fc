import { execFileSync, spawnSync } from 'node:child_process'
import { cpus, tmpdir } from 'node:os'

const output = (file, args, options) => execFileSync(file, args, { encoding: 'utf8', ...options }).trim()

/** npm keeps the binary in its cache, so only the first run downloads it. */
function fetchNode(version) {
  const args = ['exec', '--yes', `--package=node@${version}`, '--', 'node', '-p', 'process.execPath']
  return output('npm', args, { cwd: tmpdir(), stdio: ['ignore', 'pipe', 'inherit'] })
}

/** The cores that this process may use; none where there is no taskset. */
function allowedCores() {
  const { status, stdout } = spawnSync('taskset', ['-cp', String(process.pid)], { encoding: 'utf8' })
  if (status !== 0) return []
  const ranges = stdout.slice(stdout.lastIndexOf(':') + 1).split(',')
  return ranges.flatMap((range) => {
    const [first, last = first] = range.split('-').map(Number)
    return Array.from({ length: last - first + 1 }, (_, offset) => first + offset)
  })
}

/**
 * Pins this process, the load generator, to one core. `command` starts Node with all cores, and `pin`
 * then moves such a process to a core that the generator does not use.
 */
export function prepareMachine(nodeVersion) {
  const node = nodeVersion ? fetchNode(nodeVersion) : process.execPath
  const cores = allowedCores()
  const pinned = cores.length > 1
  const pinTo = (core, pid) => pinned && output('taskset', ['-acp', String(core), String(pid)])
  pinTo(cores[0], process.pid)
  const version = output(node, ['-p', 'process.versions.node'])
  return {
    // A subject idles between its turns, and V8 would take that as a reason to shrink its heap.
    command: [...(pinned ? ['taskset', '-c', cores.join()] : []), node, '--no-memory-reducer'],
    pin: (pid) => pinTo(cores.at(-1), pid),
    pinned,
    version,
    major: Number.parseInt(version, 10),
    hardware: `${cpus()[0].model.trim()}, ${cpus().length} cores, ${process.platform} ${process.arch}`,
  }
}
