import { scopePerRequest } from 'scopewire/express'
import { root } from '../root.js'

// error: Type 'string' is not assignable to type
scopePerRequest(root, { inputs: { user: (req) => req.url } })
