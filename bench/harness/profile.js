import { mkdirSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { decimal, table } from '../report/format.js'
import { SubjectProcess } from './subject-process.js'

async function profileUnderLoad(machine, subject) {
  const running = await SubjectProcess.start(machine, subject.program)
  await running.warmUp([subject.path], 20_000)
  const { found } = await running.probe('profile', { path: subject.path, ms: 5000 })
  await running.finish()
  return found
}

function hottest({ nodes, samples }) {
  const frames = new Map(nodes.map(({ id, callFrame }) => [id, callFrame]))
  const hits = new Map()
  for (const id of samples) {
    const { functionName, url, lineNumber } = frames.get(id)
    const place = url && ` ${url.split('/').slice(-3).join('/')}:${lineNumber + 1}`
    const name = `${functionName || '(anonymous)'}${place}`
    hits.set(name, (hits.get(name) ?? 0) + 1)
  }
  const top = [...hits].sort((a, b) => b[1] - a[1]).slice(0, 30)
  return top.map(([name, count]) => [name, `${decimal((100 * count) / samples.length, 1)}%`])
}

/** Writes a subject's CPU profile to bench/.tmp, and gives a table of where the time went. */
export async function writeProfile(machine, suite, subject) {
  const profile = await (suite.profile ?? profileUnderLoad)(machine, subject)
  const folder = new URL('../.tmp/', import.meta.url)
  const file = fileURLToPath(new URL(`${suite.id}-${subject.id}.cpuprofile`, folder))
  mkdirSync(folder, { recursive: true })
  writeFileSync(file, JSON.stringify(profile))
  return `${table(['Function', 'Self time'], hottest(profile))}\n\nWrote ${file}`
}
