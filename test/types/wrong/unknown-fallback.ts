import { asValue } from 'awilix'
import { keyed } from 'scopewire'

// error: Type '"dsik"' is not assignable
keyed({ disk: asValue(1), memory: asValue(2) }, { fallback: 'dsik' })
