import { compose, scoped } from 'scopewire'
import { Orders } from '../shop.js'

const time = { clock: scoped(() => Date) }
const sales = { orders: scoped(Orders) }

compose(
  time,
  // error: 'orders' needs 'tx', which is not registered
  sales,
)
