import { expect } from 'vitest'
import { Problem } from '../../src/http/schemas.js'

export function expectProblem({ status, headers, body }, expectedStatus, code) {
  expect({ status, code: body.code }).toEqual({ status: expectedStatus, code })
  expect(headers.get('content-type')).toBe('application/problem+json; charset=utf-8')
  expect(headers.get('location')).toBeNull()
  expect(Problem.strict().parse(body)).toMatchObject({ status, requestId: headers.get('x-request-id') })
}
