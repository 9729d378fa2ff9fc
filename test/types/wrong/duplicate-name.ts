import { all, compose, singleton } from 'scopewire'
import { Pool } from '../shop.js'

compose(
  { pool: singleton(Pool), pools: singleton(() => [new Pool()]) },
  {
    // error: 'pool' is registered twice
    pool: singleton(Pool),
    // error: 'pools' is registered twice
    pools: all([singleton(Pool)]),
  },
)
