// How long the compilers take to check a large composition root. Build first: `tsc -b && node bench/types/run.js`.
import { spawnSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { program } from './program.js'

const COUNT = 1000
const RUNS = 3
const path = (relative) => fileURLToPath(new URL(`../../${relative}`, import.meta.url))
const folder = path('bench/types/.tmp')

const compilers = [
  { name: 'TypeScript 7', bin: path('node_modules/typescript/bin/tsc'), budget: 0.6 },
  { name: 'TypeScript 5.9', bin: path('test/node_modules/typescript5/bin/tsc'), budget: 8.8 },
]
const shapes = [{ modules: 1 }, { modules: 50 }, { modules: 50, input: 400 }]
const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: 'nodenext',
  lib: ['es2023', 'esnext.disposable'],
  types: [],
  paths: { scopewire: [path('packages/core/dist/index.d.ts')] },
}

/** The shell's `times` counts the CPU of the native compiler, which Node only starts. */
function check(bin, source) {
  writeFileSync(`${folder}/root.ts`, source)
  const started = performance.now()
  const script = '"$@"; status=$?; times >&2; exit $status'
  const { status, stdout, stderr } = spawnSync(
    'sh',
    ['-c', script, 'sh', process.execPath, bin, '-p', folder, '--extendedDiagnostics'],
    {
      encoding: 'utf8',
    },
  )
  const wall = (performance.now() - started) / 1000
  const times = [...stderr.matchAll(/(\d+)m([\d.]+)s/g)]
  const cpu = times.reduce((sum, [, minutes, seconds]) => sum + minutes * 60 + Number(seconds), 0)
  return { status, stdout, wall, cpu }
}

const median = (values) => Number(values.toSorted((a, b) => a - b)[values.length >> 1].toFixed(2))

function measure({ name, bin, budget }, { modules, input }) {
  const runs = Array.from({ length: RUNS }, () => check(bin, program({ count: COUNT, modules, input })))
  const failed = runs.find(({ status }) => status !== 0)
  if (failed) throw new Error(`${name} refused the program:\n${failed.stdout}`)

  // A figure means nothing if the checks gave up at this size.
  const { stdout } = check(bin, program({ count: COUNT, modules, omit: COUNT - 2 }))
  if (!stdout.includes(`needs 's${COUNT - 2}', which is not registered`)) {
    throw new Error(`${name} missed an absent registration:\n${stdout}`)
  }
  return {
    compiler: name,
    modules,
    'input left out': input !== undefined,
    'wall (s)': median(runs.map(({ wall }) => wall)),
    'CPU (s)': median(runs.map(({ cpu }) => cpu)),
    'budget (s)': budget,
    // Unlike time, this does not depend on what else the machine is doing.
    instantiations: Number(/^Instantiations:\s+(\d+)/m.exec(runs[0].stdout)[1]),
  }
}

mkdirSync(folder, { recursive: true })
try {
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions, files: ['root.ts'] }))
  console.log(`${COUNT} registrations: the whole compiler process, median of ${RUNS} runs`)
  console.table(compilers.flatMap((compiler) => shapes.map((shape) => measure(compiler, shape))))
} finally {
  rmSync(folder, { recursive: true })
}
