import { compose } from 'scopewire'
import { Pool } from '../shop.js'

compose({
  // error: 'pool' is not a registration
  pool: Pool,
})
