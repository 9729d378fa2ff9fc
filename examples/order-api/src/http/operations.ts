// Each route's schema, in the form that Fastify takes. Express validates and documents from the same ones.
import { z } from 'zod'
import { alreadyShipped, invalid, noSuchOrder, Refusal } from '../domain/refusal.js'
import { PROBLEM_TYPE, problemOf, refusals } from './problem.js'
import * as schemas from './schemas.js'

export type RequestSchemas = { [Part in 'params' | 'body' | 'querystring' | 'headers']?: z.ZodObject }

const json = <S extends z.ZodType>(description: string, schema: S) => ({
  description,
  content: { 'application/json': { schema } },
})

/** Documents each refusal under its status, with the answer that it really gives. Any route may give a 503. */
const refusing = (...samples: Refusal[]): object =>
  Object.fromEntries(
    [...samples, refusals.unavailable()].map((sample) => {
      const example = problemOf(sample, '0e7b5f12-c3a8-4d69-b2f4-918a6c3d5e70')
      const content = { [PROBLEM_TYPE]: { schema: schemas.Problem, example } }
      return [example.status, { description: `${example.title}: \`${example.code}\``, content }]
    }),
  )

const security = [{ key: [] }]
const params = z.object({ id: schemas.OrderId })
const badKey = refusals.unknownKey()

export const placeOrder = {
  operationId: 'placeOrder',
  summary: 'Place an order',
  security,
  headers: schemas.OrderHeaders,
  body: schemas.OrderRequest,
  response: {
    201: json('The new order', schemas.Order),
    ...refusing(
      invalid({ field: 'lines[0].sku', message: 'there is no product TEA' }),
      badKey,
      new Refusal('insufficient-credit', 'Your store credit does not cover 64500 euro cents'),
      new Refusal('out-of-stock', 'KETTLE: 6 ordered, 5 in stock'),
      refusals.tooLarge(),
      refusals.notJson(),
      new Refusal('idempotency-key-reused', 'This Idempotency-Key was used for a different order'),
    ),
  },
}

export const listOrders = {
  operationId: 'listOrders',
  summary: 'List your orders, newest first',
  security,
  querystring: schemas.PageQuery,
  response: {
    200: json('A page of orders', schemas.OrderPage),
    ...refusing(invalid({ field: 'cursor', message: 'is not one of your orders' }), badKey),
  },
}

export const showOrder = {
  operationId: 'showOrder',
  summary: 'Show an order',
  security,
  params,
  response: { 200: json('The order', schemas.Order), ...refusing(badKey, noSuchOrder()) },
}

export const cancelOrder = {
  operationId: 'cancelOrder',
  summary: 'Cancel an order that has not shipped',
  security,
  params,
  response: {
    200: json('The order, now `cancelled`', schemas.Order),
    ...refusing(badKey, noSuchOrder(), alreadyShipped()),
  },
}

export const showAccount = {
  operationId: 'showAccount',
  summary: 'Show your store credit',
  security,
  response: { 200: json('Your account', schemas.Account), ...refusing(badKey) },
}

export const listProducts = {
  operationId: 'listProducts',
  summary: 'List the products',
  response: { 200: json('Every product', z.array(schemas.Product)), ...refusing() },
}

export const checkHealth = {
  operationId: 'checkHealth',
  summary: 'Check that the database answers',
  response: { 200: json('It does', schemas.Health), ...refusing() },
}
