import express from 'express'
import { injector, scopePerRequest } from 'scopewire/express'
import { root } from './root.js'

const { inject } = injector(root)
const app = express()
app.use(scopePerRequest(root, { inputs: { user: (req) => req.hostname } }))
app.get(
  '/',
  inject(({ greeter }, req, res) => res.send(greeter.text.concat(req.path))),
)
app.use((req) => req.container.fail())
// @ts-expect-error the text is a string
inject(({ greeter }) => greeter.text.toFixed())
