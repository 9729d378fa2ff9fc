import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { openapi } from './openapi.js'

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

/** The documentation page and all that it loads. */
export const docs = [
  { path: '/docs', type: 'text/html; charset=utf-8', body: page },
  { path: '/docs/swagger-ui.css', type: 'text/css; charset=utf-8', body: asset('swagger-ui.css') },
  {
    path: '/docs/swagger-ui.js',
    type: 'text/javascript; charset=utf-8',
    body: asset('swagger-ui-bundle.js'),
  },
  { path: '/openapi.json', type: 'application/json; charset=utf-8', body: JSON.stringify(openapi) },
]
