import { root } from '../root.js'

// error: Property 'user' is missing
await root.run({}, () => {})
// error: Property 'user' is missing
root.createScope({ locale: 'en' })
