import { asValue } from 'awilix'
import { scoped } from 'scopewire'
import { Orders } from '../shop.js'

// error: 'with' gives 'tx' a type that its consumer does not accept
scoped(Orders, { with: { tx: asValue(1) } })
// error: 'with' gives 'db', which its consumer does not ask for
scoped(Orders, { with: { db: asValue(1) } })
