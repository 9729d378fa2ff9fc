// A set-up file for the coverage run. It notes in each test's `meta` the mutants that the test reached.
import { afterAll, beforeEach } from 'vitest'

const outsideTests = new Set()
let reached = outsideTests

globalThis.__probe = (id, needs, value) => {
  if (needs === undefined || needs === Boolean(value)) reached.add(id)
  return value
}

beforeEach(({ task, onTestFinished }) => {
  // Tests that overlap cannot be told apart, so what they reach counts for the whole file.
  if (task.concurrent) return
  reached = new Set()
  onTestFinished(() => {
    task.meta.reached = [...reached]
    reached = outsideTests
  })
})

// biome-ignore lint/correctness/noEmptyPattern: Vitest refuses a first parameter that is not destructured.
afterAll(({}, file) => {
  file.meta.reached = [...outsideTests]
})
