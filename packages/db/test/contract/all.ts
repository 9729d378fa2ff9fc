import { describe } from 'vitest'
import { frameworks } from '../support/frameworks.js'
import { libraries } from '../support/libraries.js'
import { postgres } from '../support/servers.js'
import { worldOf } from '../support/world.js'
import { ambient } from './ambient.js'
import { connections } from './connections.js'
import { cursors } from './cursors.js'
import { outcomes } from './outcomes.js'
import { settings } from './settings.js'

// .ci/with-postgres .ci/with-mariadb node_modules/.bin/vitest run packages/db
export function contract({ isAmbient }) {
  const way = isAmbient ? 'through the client' : 'through tx'
  for (const library of libraries) {
    for (const framework of frameworks) {
      const title = `${library.name} on ${library.server.name} and ${framework.name}, ${way}`
      describe.skipIf(!library.server.url)(title, () => {
        const world = worldOf(library, framework, { isAmbient })
        outcomes(world)
        connections(world)
        if (library.cursor) cursors(world)
        if (library.server === postgres) settings(world)
        if (isAmbient) ambient(world)
      })
    }
  }
}
