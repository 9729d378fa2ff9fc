import { expect, test } from 'vitest'
import { root } from './composition-root.js'

test('the wiring has no errors and no warnings', () => {
  expect(root.verify()).toEqual({ errors: [], warnings: [] })
})
