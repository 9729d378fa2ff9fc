// The process behind a Runner. It keeps one Vitest, so that source is compiled once for many mutants.
import { join } from 'node:path'
import { Writable } from 'node:stream'
import { createVitest } from 'vitest/node'

/** The text that stands in for each source file. Nothing is written to disk. */
let sources = {}

const fail = (name) => process.send({ failed: name })
const reporter = {
  onTestCaseResult(test) {
    if (test.result().state === 'failed') fail(test.fullName)
    else process.send({ alive: true })
  },
}

const isRecording = process.argv[2] === 'record'
const discard = new Writable({ write: (_chunk, _encoding, done) => done() })
const vitest = await createVitest(
  'test',
  {
    watch: false,
    reporters: [reporter],
    maxWorkers: 1,
    isolate: true,
    bail: isRecording ? 0 : 1,
    silent: true,
  },
  {
    plugins: [{ name: 'mutate', enforce: 'pre', load: (id) => sources[id] }],
    test: { setupFiles: isRecording ? [join(import.meta.dirname, 'record.js')] : [] },
  },
  { stdout: discard, stderr: discard },
)
await vitest.standalone()

/** The files of this project that a test file imports, at any depth, and the file itself. */
function importsOf(project, file) {
  const modules = new Set(project.vite.environments.ssr.moduleGraph.getModulesByFile(file))
  for (const module of modules) for (const imported of module.importedModules) modules.add(imported)
  return [...modules].map((module) => module.file).filter((path) => path && !path.includes('node_modules'))
}

const commands = {
  async list({ filters }) {
    return (await vitest.globTestSpecifications(filters)).map(({ moduleId }) => moduleId)
  },

  async run({ file, testIds, replace }) {
    for (const path of Object.keys({ ...sources, ...replace })) {
      if (sources[path] !== replace[path]) vitest.invalidateFile(path)
    }
    sources = replace

    const [{ project }] = vitest.getModuleSpecifications(file)
    const started = performance.now()
    const result = await vitest.runTestSpecifications([project.createSpecification(file, { testIds })])
    const module = result.testModules.find(({ moduleId }) => moduleId === file)
    const tests = [...module.children.allTests('passed')].map((test) => ({
      id: test.id,
      ms: test.diagnostic().duration,
      reached: test.meta().reached ?? [],
    }))
    return {
      passed: module.ok() && result.unhandledErrors.length === 0,
      setUpMs: Math.max(0, performance.now() - started - tests.reduce((sum, { ms }) => sum + ms, 0)),
      reached: module.meta().reached ?? [],
      imports: importsOf(project, file),
      tests,
    }
  },
}

process.on('message', async (message) => process.send({ result: await commands[message.command](message) }))
// The parent has gone, so end this process group, with any worker that a mutant has left spinning.
process.on('disconnect', () => process.kill(-process.pid, 'SIGKILL'))
process.send({ result: 'ready' })
