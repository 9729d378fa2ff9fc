import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

/** What the OpenAPI document holds besides the routes. */
export const about = {
  openapi: '3.1.0',
  info: {
    title: 'Order API',
    version: '1.0.0',
    description: 'Money is in integer minor units. With demo data, authorize with the key `demo-1`.',
  },
  components: { securitySchemes: { key: { type: 'http', scheme: 'bearer' } } },
} as const

// swagger-ui-dist is pinned: from 5.18 it depends on an install script that reports to a third party.
const asset = (name: string) =>
  readFileSync(createRequire(import.meta.url).resolve(`swagger-ui-dist/${name}`))

const page = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Order API</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/docs/swagger-ui.css">
<div id="ui"></div>
<script src="/docs/swagger-ui.js"></script>
<script>SwaggerUIBundle({ url: '/openapi.json', dom_id: '#ui', validatorUrl: null })</script>
</html>`

/** The documentation page and its assets, the same on both frameworks. */
export const docs = [
  { path: '/docs', type: 'text/html; charset=utf-8', body: page },
  { path: '/docs/swagger-ui.css', type: 'text/css; charset=utf-8', body: asset('swagger-ui.css') },
  {
    path: '/docs/swagger-ui.js',
    type: 'text/javascript; charset=utf-8',
    body: asset('swagger-ui-bundle.js'),
  },
]
