// A set-up file. Fastify, Express 4 and some middleware cannot load under --disallow-code-generation-from-strings,
// so this refuses Scopewire alone. One refusal is enough: it never asks again.
import { compose, scoped } from 'scopewire'
import { expect, vi } from 'vitest'

const refuse = vi.fn(function refuse() {
  throw new EvalError('Code generation from strings disallowed for this context')
})
vi.stubGlobal('Function', Object.assign(refuse, { prototype: Function.prototype }))
const scope = compose({ one: scoped(() => 1), two: scoped(({ one }) => one + 1) }).createScope()
const two = scope.resolve('two')
vi.unstubAllGlobals()
expect([two, refuse.mock.calls.length]).toEqual([2, 1])
await scope.dispose()
