// A mutant that did not parse would count as caught, and a wrong probe would hide the tests that reach it.
import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { diffOf, findMutants, withMutant, withProbes } from '../scripts/mutate/mutants.js'

const program = `
const log = ['é😀']
function visit(n, label) {
  if (n < 0 || (n > 9 && !label)) return
  ;[label] = [label ?? 'none']
  n === 2 ? log.push('two') : log.push(label)
  while (n > 2) log.push(n--)
  if (['a', 'b'].includes(label)) log.push(true)
  else log.push(n !== 1)
}
function run(calls) {
  for (const call of calls) visit(...call)
  return log.join()
}`
const mutants = findMutants(program).map((mutant, id) => ({ ...mutant, id }))
const inputs = [[-1], [0], [1, 'a'], [2, 'b'], [4, 'c'], [10], [10, 'a']]

function outcome(source, call, globals = {}) {
  return runInNewContext(`${source};run([call])`, { call, ...globals }, { timeout: 5000 })
}

test('a mutant changes the outcome only of calls that its probe reports', () => {
  // Without its body, the loop never ends.
  const ending = mutants.filter((mutant) => !/\+ +while .*\{\}/.test(diffOf(program, mutant)))
  const changed = new Set()
  for (const call of inputs) {
    const reached = new Set()
    const __probe = (id, needs, value) => {
      if (needs === undefined || needs === Boolean(value)) reached.add(id)
      return value
    }
    const expected = outcome(program, call)
    expect(outcome(withProbes(program, mutants), call, { __probe })).toBe(expected)

    const differing = ending.filter((mutant) => outcome(withMutant(program, mutant), call) !== expected)
    expect(differing.filter(({ id }) => !reached.has(id))).toEqual([])
    for (const mutant of differing) changed.add(diffOf(program, mutant).split('\n')[1].replace(/^\+ +/, ''))
  }
  expect([...changed]).toEqual(
    expect.arrayContaining([
      'if (n > 2) log.push(n--)',
      'if (n <= 0 || (n > 9 && !label)) return',
      'if (n < 0 || (n > 9 && (!label || true))) return',
      'if (n < 0 || (n > 9 && !label)) {}',
      "if ([...[], 'b'].includes(label)) log.push(true)",
      'else log.push(n === 1)',
    ]),
  )
})

test('types are not mutated', () => {
  expect(findMutants('type A = true\nlet a: false\nfunction f<T extends true>(b: [1, 2]): true')).toEqual([])
})
