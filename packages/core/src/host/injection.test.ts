import { expect, test } from 'vitest'
import { compose, scoped } from '../index.js'
import { injectorFor } from './index.js'

class Orders {}
const module = { orders: scoped(Orders), x: scoped(Orders) }
const { inject, action } = injectorFor(compose(module), (injection) => injection)

test.each([
  [() => inject((req, res) => res.json(req.body)), "this handler begins with 'req'"],
  [() => inject(async (_request, _reply, { orders }) => orders), "this handler begins with '_request'"],
  [() => inject(Orders), "got the class 'Orders'"],
  [() => action('orders.list'), 'the second is undefined'],
  [() => injectorFor(module, () => {}), 'Pass compose(module), not the module.'],
  [() => inject(({ q }) => q), 'not registered. Register it'],
])('names a mistake when the route is defined: %s', (define, message) => {
  expect(define).toThrow(message)
})
