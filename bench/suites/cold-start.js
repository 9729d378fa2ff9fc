import { startChild } from '../harness/child.js'
import { summarise } from '../harness/statistics.js'
import { decimal, spread } from '../report/format.js'

async function startOnce(machine, { id }, profiled = false) {
  const child = await startChild(machine.command, new URL('../worker/cold-start.js', import.meta.url))
  return child.call('start', id, 1000, profiled).finally(child.stop)
}

export const coldStart = {
  id: 'start',
  title: 'Cold start of 1,000 registrations',
  subjects: [
    { id: 'scopewire', label: 'Scopewire: register, verify, start' },
    { id: 'awilix', label: 'awilix: register (it verifies nothing)' },
  ],
  plan: { sets: 9 },
  profile: async (machine, subject) => (await startOnce(machine, subject, true)).profile,
  async measure(machine, chosen, { sets }) {
    const starts = new Map(chosen.map(({ id }) => [id, []]))
    for (let set = 0; set < sets; set++) {
      for (const subject of chosen) starts.get(subject.id).push(await startOnce(machine, subject))
    }
    const time = (id, field) => summarise(starts.get(id).map((start) => start[field]))
    const cell = (id, field) => spread(time(id, field), (ms) => decimal(ms, 1))
    return {
      head: ['', 'ms', 'Importing the library first, ms'],
      rows: chosen.map(({ id, label }) => [label, cell(id, 'startMs'), cell(id, 'importMs')]),
      targets: starts.has('scopewire')
        ? [{ name: 'Start of 1,000 registrations, ms', measured: time('scopewire', 'startMs'), atMost: 150 }]
        : [],
    }
  },
}
