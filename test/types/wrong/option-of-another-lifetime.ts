import { scoped, singleton, transient } from 'scopewire'
import { Pool } from '../shop.js'

// error: 'commit' does not exist
singleton(Pool, { commit: () => {} })
// error: 'eager' does not exist
scoped(Pool, { eager: true })
// error: 'stop' does not exist
transient(Pool, { stop: () => {} })
