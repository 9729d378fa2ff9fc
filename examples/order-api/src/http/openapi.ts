import { z } from 'zod'
import * as schemas from './schemas.js'

const toJson = (schema: z.ZodType, io: 'input' | 'output' = 'output') => {
  const { $schema, ...json } = z.toJSONSchema(schema, { io })
  return json
}

function parameters(where: 'path' | 'query' | 'header', object: z.ZodObject) {
  const { properties = {}, required = [] } = toJson(object, 'input')
  return Object.entries(properties).map(([name, schema]) => ({
    name,
    in: where,
    required: required.includes(name),
    description: object.shape[name].description,
    schema,
  }))
}

function responses(status: number, schema: z.ZodType, refusals: Record<number, string> = {}) {
  const problem = { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } }
  const failures = Object.entries({ ...refusals, 503: 'The database is unavailable; try again' })
  return {
    [status]: { description: 'Success', content: { 'application/json': { schema: toJson(schema) } } },
    ...Object.fromEntries(failures.map(([code, description]) => [code, { description, content: problem }])),
  }
}

const security = [{ key: [] }]
const badField = { 400: 'A field is wrong; `errors` names it' }
const badKey = { 401: 'The key is missing or wrong' }
const badId = { ...badKey, 404: 'You have no such order' }
const id = parameters('path', z.object({ id: schemas.OrderId }))

export const openapi = {
  openapi: '3.1.0',
  info: {
    title: 'Order API',
    version: '1.0.0',
    description: 'Money is in integer minor units. With demo data, authorize with the key `demo-1`.',
  },
  components: {
    securitySchemes: { key: { type: 'http', scheme: 'bearer' } },
    schemas: { Problem: toJson(schemas.Problem) },
  },
  paths: {
    '/orders': {
      post: {
        summary: 'Place an order',
        security,
        parameters: parameters('header', z.object({ 'Idempotency-Key': schemas.IdempotencyKey })),
        requestBody: {
          required: true,
          content: { 'application/json': { schema: toJson(schemas.OrderRequest, 'input') } },
        },
        responses: responses(201, schemas.Order, {
          ...badField,
          ...badKey,
          402: 'Your store credit is too low',
          409: 'Out of stock',
          413: `The body is over ${schemas.LIMITS.bodyBytes} bytes`,
          415: 'The body is not uncompressed application/json',
          422: 'The Idempotency-Key was used for a different order',
        }),
      },
      get: {
        summary: 'List your orders, newest first',
        security,
        parameters: parameters('query', schemas.PageQuery),
        responses: responses(200, schemas.OrderPage, { ...badField, ...badKey }),
      },
    },
    '/orders/{id}': {
      get: {
        summary: 'Show an order',
        security,
        parameters: id,
        responses: responses(200, schemas.Order, badId),
      },
    },
    '/orders/{id}/cancel': {
      post: {
        summary: 'Cancel an order that has not shipped',
        security,
        parameters: id,
        responses: responses(200, schemas.Order, { ...badId, 409: 'The order has shipped' }),
      },
    },
    '/account': {
      get: {
        summary: 'Show your store credit',
        security,
        responses: responses(200, schemas.Account, badKey),
      },
    },
    '/products': { get: { summary: 'List the products', responses: responses(200, schemas.Products) } },
    '/health': {
      get: { summary: 'Check that the database answers', responses: responses(200, schemas.Health) },
    },
  },
}
