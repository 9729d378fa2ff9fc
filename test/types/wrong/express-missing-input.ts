import { scopePerRequest } from 'scopewire/express'
import { root } from '../root.js'

// error: Property 'user' is missing
scopePerRequest(root, { inputs: {} })
// error: Expected 2 arguments
scopePerRequest(root)
