import { compose, scoped } from 'scopewire'
import { Orders } from '../shop.js'

const time = { clock: scoped(() => Date) }
const sales = { orders: scoped(Orders) }

// error: 'orders' needs 'tx', which is not registered
compose(time, sales)
