import { injector } from 'scopewire/express'
import { root } from '../root.js'

// error: Types of property 'user' are incompatible
injector(root).inject(({ user }: { user: number }, _req, res) => res.json(user))
