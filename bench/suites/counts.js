// What a request creates, counted rather than timed.
import assert from 'node:assert/strict'
import { SubjectProcess } from '../harness/subject-process.js'
import { decimal } from '../report/format.js'

const KINDS = ['promises', 'timers', 'controllers']

function subjectsOn(framework, title) {
  const on = (module, path) => ({ program: { module: `${framework}/${module}` }, path })
  return [
    { id: `${framework}-hand`, label: `${title}, hand-wired, sync handler`, ...on('by-hand', '/sync') },
    {
      id: framework,
      label: `${title}, Scopewire, sync handler`,
      ...on('scopewire', '/sync'),
      baseline: `${framework}-hand`,
      target: `added on ${title}`,
    },
    {
      id: `${framework}-hand-async`,
      label: `${title}, hand-wired, async handler`,
      ...on('by-hand', '/quote'),
    },
    { id: `${framework}-async`, label: `${title}, Scopewire, async handler`, ...on('scopewire', '/quote') },
  ]
}

/** Whole numbers per request are what matters; one decimal hides the few that the probe itself makes. */
async function countPerRequest(machine, { program, path }) {
  const running = await SubjectProcess.start(machine, program)
  const limits = { path, ms: 10_000, awaitEach: false }
  await running.run({ ...limits, maxRequests: 200 })
  const { requests, found } = await running.probe('creations', { ...limits, maxRequests: 1000 })
  await running.finish()
  return KINDS.map((kind) => Math.round((10 * found[kind]) / requests) / 10)
}

export const counts = {
  id: 'counts',
  title: 'Created for each request',
  subjects: [
    {
      id: 'scope',
      label: '`createScope`, resolve, `dispose`',
      program: { module: 'scope/scopewire' },
      target: 'made by a scope',
    },
    ...subjectsOn('fastify', 'Fastify'),
    ...subjectsOn('express', 'Express'),
    {
      id: 'control',
      label: 'Control: Fastify, a graph that makes all three',
      program: { module: 'fastify/scopewire', options: { variant: 'wasteful' } },
      path: '/sync',
    },
  ],
  plan: {},
  async measure(machine, chosen) {
    const found = new Map()
    for (const subject of chosen) found.set(subject.id, await countPerRequest(machine, subject))
    assert.ok(
      found.get('control')?.every((count) => count >= 1) ?? true,
      'The probe missed what the control made',
    )
    const extra = ({ id, baseline }) =>
      found
        .get(id)
        .reduce((sum, count, kind) => sum + Math.max(0, count - (found.get(baseline)?.[kind] ?? 0)), 0)
    return {
      head: ['', 'Promises', 'Timers', 'AbortControllers'],
      rows: chosen.map(({ id, label }) => [label, ...found.get(id).map((count) => decimal(count, 1))]),
      targets: chosen
        .filter(({ target }) => target)
        .map((subject) => ({
          name: `Sync graph: promises, timers and AbortControllers ${subject.target}`,
          measured: { median: extra(subject) },
          atMost: 0,
          isDetail: true,
        })),
    }
  },
}
