import { root } from '../root.js'
import { user } from '../shop.js'

// error: Property 'orders' does not exist
await root.run({ user }, ({ orders }) => orders)
