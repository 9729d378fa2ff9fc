import { root } from '../root.js'

// error: Type 'string' is not assignable to type
await root.run({ user: 'ada' }, () => {})
