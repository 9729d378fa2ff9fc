import { describe, expect, test } from 'vitest'
import { LIMITS } from '../../src/http/limits.js'
import * as schemas from '../../src/http/schemas.js'
import { client } from '../support/client.js'
import type { App } from '../support/in-process.js'

export function describeDocs(app: App) {
  const document = async () => (await client(app.url).get('/openapi.json')).body

  describe('documentation', () => {
    test('/ leads to /docs, which loads only from this server', async () => {
      const page = await fetch(app.url)
      expect(page.url).toBe(`${app.url}/docs`)
      const links = [...(await page.text()).matchAll(/(?:href="|src="|url: ')(?!data:)([^"']+)/g)]
      expect(links).toHaveLength(3)
      for (const [, path] of links) expect((await client(app.url).get(path)).status).toBe(200)
    })

    test('each route has an operation id, and named schemas for what it takes and gives', async () => {
      const nameOf = ({ content }) => {
        const [{ schema }] = Object.values(content)
        return (schema.items ?? schema).$ref.replace('#/components/schemas/', '')
      }
      const routes = Object.entries((await document()).paths).flatMap(([path, methods]) =>
        Object.entries(methods).map(([method, { operationId, requestBody, responses, parameters = [] }]) => {
          const [success, ...failures] = Object.values(responses).map(nameOf)
          expect(new Set(failures)).toEqual(new Set(['Problem']))
          const takes = [...parameters.map(({ name }) => name), ...(requestBody ? [nameOf(requestBody)] : [])]
          return `${method} ${path} ${operationId}(${takes}) ${success} ${Object.keys(responses)}`
        }),
      )
      expect(routes.sort()).toEqual([
        'get /account showAccount() Account 200,401,503',
        'get /health checkHealth() Health 200,503',
        'get /orders listOrders(limit,cursor) OrderPage 200,400,401,503',
        'get /orders/{id} showOrder(id) Order 200,401,404,503',
        'get /products listProducts() Product 200,503',
        'post /orders placeOrder(idempotency-key,OrderRequest) Order 201,400,401,402,409,413,415,422,503',
        'post /orders/{id}/cancel cancelOrder(id) Order 200,401,404,409,503',
      ])
    })

    test('the example request can be sent, and gives the example order', async () => {
      const named = (await document()).components.schemas
      function exampleOf({ $ref, examples, enum: values, items, properties }) {
        if ($ref) return exampleOf(named[$ref.split('/').at(-1)])
        if (items) return [exampleOf(items)]
        if (examples ?? values) return (examples ?? values)[0]
        return Object.fromEntries(
          Object.entries(properties).map(([name, schema]) => [name, exampleOf(schema)]),
        )
      }
      const { id, createdAt, ...example } = schemas.Order.parse(exampleOf(named.Order))
      const { status, body } = await client(app.url, 'demo-1').place(exampleOf(named.OrderRequest))
      expect([status, body]).toMatchObject([201, example])
      expect(named.OrderRequest.properties.lines.maxItems).toBe(LIMITS.lines)
      expect(named.Line.properties.quantity.maximum).toBe(LIMITS.quantity)
    })
  })
}
