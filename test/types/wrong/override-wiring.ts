import { scoped } from 'scopewire'
import { root } from '../root.js'
import { type Clock, config, Pool } from '../shop.js'

// error: 'pool' needs 'clock', which is not registered
root.override({ pool: scoped((_: { clock: Clock }) => new Pool()) })
// error: singleton 'pool' needs 'config', which is scoped
root.override({ config: scoped(() => config) })
