// Each route's schema, in the form that Fastify takes. Express validates and documents from the same ones.
import { z } from 'zod'
import { invalid, type Reason, Refusal } from '../domain/refusal.js'
import { PROBLEM_TYPE, problemOf } from './problem.js'
import * as schemas from './schemas.js'

export type RequestSchemas = { [Part in 'params' | 'body' | 'querystring' | 'headers']?: z.ZodObject }

const json = <S>(schema: S) => ({ description: 'Success', content: { 'application/json': { schema } } })

/** Documents each refusal under its status, with an example. Any route may give a 503. */
const refusing = (...reasons: (Reason | Refusal)[]): object =>
  Object.fromEntries(
    [...reasons, 'unavailable' as const].map((reason) => {
      const refusal = typeof reason === 'string' ? new Refusal(reason) : reason
      const example = problemOf(refusal, '0e7b5f12-c3a8-4d69-b2f4-918a6c3d5e70')
      const content = { [PROBLEM_TYPE]: { schema: schemas.Problem, example } }
      return [example.status, { description: `${example.title}: ${example.code}`, content }]
    }),
  )

const security = [{ key: [] }]
const badCurrency = invalid({ field: 'currency', message: 'XXX is not accepted' })
const badCursor = invalid({ field: 'cursor', message: 'is not one of your orders' })

export const placeOrder = {
  operationId: 'placeOrder',
  summary: 'Place an order',
  security,
  headers: schemas.OrderHeaders,
  body: schemas.OrderRequest,
  response: {
    201: json(schemas.Order),
    ...refusing(badCurrency, 'body-too-large', 'unsupported-media-type', 'idempotency-key-reused'),
    ...refusing('unauthorized', 'insufficient-credit', 'out-of-stock'),
  },
}

export const listOrders = {
  operationId: 'listOrders',
  summary: 'List your orders, newest first',
  security,
  querystring: schemas.PageQuery,
  response: { 200: json(schemas.OrderPage), ...refusing(badCursor, 'unauthorized') },
}

export const showOrder = {
  operationId: 'showOrder',
  summary: 'Show an order',
  security,
  params: schemas.OrderParams,
  response: { 200: json(schemas.Order), ...refusing('unauthorized', 'not-found') },
}

export const cancelOrder = {
  ...showOrder,
  operationId: 'cancelOrder',
  summary: 'Cancel an order that has not shipped',
  response: { 200: json(schemas.Order), ...refusing('unauthorized', 'not-found', 'already-shipped') },
}

export const showAccount = {
  operationId: 'showAccount',
  summary: 'Show your store credit',
  security,
  response: { 200: json(schemas.Account), ...refusing('unauthorized') },
}

export const listProducts = {
  operationId: 'listProducts',
  summary: 'List the products',
  response: { 200: json(z.array(schemas.Product)), ...refusing() },
}

export const checkHealth = {
  operationId: 'checkHealth',
  summary: 'Check that the database answers',
  response: { 200: json(schemas.Health), ...refusing() },
}
