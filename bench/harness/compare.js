import { SubjectProcess } from './subject-process.js'

// Subjects that are far from any limit need less precision, and join one set in this many.
const COARSE_EVERY = 3
// A round sums this many turns, or its median would leave out the turns with a garbage collection.
const TURNS = 4

function shuffled(items) {
  const keyed = items.map((item) => ({ item, key: Math.random() }))
  return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item)
}

/** Starts and warms up one process for each program, all at once: nothing is being timed yet. */
async function startSet(machine, subjects, warmUpRequests) {
  const programs = shuffled([...new Set(subjects.map(({ program }) => program))])
  const starting = programs.map(async (program) => {
    const running = await SubjectProcess.start(machine, program)
    const paths = subjects.filter((subject) => subject.program === program).map(({ path }) => path)
    await running.warmUp(paths, warmUpRequests)
    return [program, running]
  })
  return new Map(await Promise.all(starting))
}

/** Gives each subject's totals. Turns are short so that all subjects meet the same state of the machine. */
async function playRound(subjects, processes, turnMs) {
  const totals = new Map(subjects.map(({ id }) => [id, { requests: 0, seconds: 0, cpuSeconds: 0 }]))
  for (let turn = 0; turn < TURNS; turn++) {
    for (const { id, program, path } of shuffled(subjects)) {
      const sample = await processes.get(program).run({ path, ms: turnMs })
      for (const field of Object.keys(sample)) totals.get(id)[field] += sample[field]
    }
  }
  return totals
}

/**
 * Times subjects against each other, in sets of fresh processes. Subjects with the same `program` share
 * a process. Gives, by subject id, `sets[set][round]` of samples and what `inspect` found after set 0.
 */
export async function compare(machine, subjects, { sets, rounds, turnMs, warmUpRequests }, inspect) {
  const results = new Map(subjects.map(({ id }) => [id, { sets: [] }]))
  for (let set = 0; set < sets; set++) {
    const present = subjects.filter(({ coarse }) => !coarse || set % COARSE_EVERY === 0)
    const processes = await startSet(machine, present, warmUpRequests)
    // Not counted: the compiler may still be at work.
    await playRound(present, processes, turnMs)
    const played = []
    while (played.length < rounds) played.push(await playRound(present, processes, turnMs))
    for (const subject of present) {
      const result = results.get(subject.id)
      result.sets[set] = played.map((totals) => totals.get(subject.id))
      if (set === 0) Object.assign(result, await inspect(processes.get(subject.program), subject))
    }
    for (const running of processes.values()) await running.finish()
  }
  return results
}
