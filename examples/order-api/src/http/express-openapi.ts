// Express does not know its routes' schemas, so here they are listed. On Fastify, @fastify/swagger finds them.
import { createDocument } from 'zod-openapi'
import { about } from './docs.js'
import * as api from './operations.js'

type Operation = api.RequestSchemas & { response: object }

const describe = ({ params, body, querystring, headers, response, ...rest }: Operation) => ({
  ...rest,
  requestParams: {
    ...(params && { path: params }),
    ...(querystring && { query: querystring }),
    ...(headers && { header: headers }),
  },
  requestBody: body && { required: true, content: { 'application/json': { schema: body } } },
  responses: { ...response },
})

export const openapi: object = createDocument({
  ...about,
  paths: {
    '/health': { get: describe(api.checkHealth) },
    '/products': { get: describe(api.listProducts) },
    '/account': { get: describe(api.showAccount) },
    '/orders': { get: describe(api.listOrders), post: describe(api.placeOrder) },
    '/orders/{id}': { get: describe(api.showOrder) },
    '/orders/{id}/cancel': { post: describe(api.cancelOrder) },
  },
})
