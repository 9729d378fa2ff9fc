import { injectorFor } from 'scopewire/host'
import { injected } from './watch.js'

export const createInjector = (root: unknown) => injectorFor(root, injected)
