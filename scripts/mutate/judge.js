import { relative } from 'node:path'
import { withMutant } from './mutants.js'

/** Tries `runs` against one mutant until one fails, or `limitMs` have passed. Gives `{ caught, why }`. */
export async function judge(mutant, { runs, sources, runner, limitMs }) {
  const replace = { ...sources, [mutant.path]: withMutant(sources[mutant.path], mutant) }
  const deadline = performance.now() + limitMs
  const unreliable = []
  const survived = (why) => ({ caught: false, why: [why, ...unreliable].join('; ') })

  for (const [index, run] of runs.entries()) {
    if (performance.now() > deadline)
      return survived(`out of time after ${index} of ${runs.length} test files`)
    const { failure } = await runner.run({ ...run, replace })
    if (!failure) continue
    // A busy machine, or a test that needs one of those left out, must not count as a catch.
    const control = await runner.run({ ...run, replace: sources })
    const name = relative('.', run.file)
    if (!control.failure) return { caught: true, why: `${name}: ${failure}` }
    unreliable.push(`${name} fails without the mutant too`)
  }
  if (runs.length === 0) return survived('no test reaches it with a value that it changes')
  const tests = runs.reduce((sum, { testIds }) => sum + testIds.length, 0)
  return survived(`ran ${tests} tests in ${runs.length} files`)
}
