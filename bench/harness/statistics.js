function quantile(values, fraction) {
  const sorted = values.toSorted((a, b) => a - b)
  const position = (sorted.length - 1) * fraction
  const below = sorted[Math.floor(position)]
  return below + (sorted[Math.ceil(position)] - below) * (position % 1)
}

const median = (values) => quantile(values, 0.5)

/** The median and the quartiles. */
export function summarise(values) {
  return { median: median(values), low: quantile(values, 0.25), high: quantile(values, 0.75) }
}

export const perSecond = ({ requests, seconds }) => requests / seconds
export const perCpuSecond = ({ requests, cpuSeconds }) => requests / cpuSeconds
export const nanoseconds = (sample) => 1e9 / perSecond(sample)

/** A measure of a subject's rounds. These share their process's luck, so a process is one observation. */
export function figure({ sets }, measure) {
  return summarise(sets.filter(Boolean).map((rounds) => median(rounds.map(measure))))
}

/** One subject's measure over another's in the same round, so that the machine's drift cancels out. */
export function pairedRatio(result, baseline, measure) {
  const ratios = result.sets.flatMap((rounds, set) => {
    const others = baseline.sets[set]
    return others ? median(rounds.map((sample, round) => measure(sample) / measure(others[round]))) : []
  })
  return summarise(ratios)
}

/** One field's sum over another's, across all rounds. Unlike a median, it includes rare long pauses. */
export function overall({ sets }, numerator, denominator) {
  const sum = (field) => sets.flat().reduce((total, sample) => total + sample[field], 0)
  return sum(numerator) / sum(denominator)
}
