import { describe } from 'vitest'
import { connections } from './contract/connections.js'
import { cursors } from './contract/cursors.js'
import { outcomes } from './contract/outcomes.js'
import { frameworks } from './support/frameworks.js'
import { libraries } from './support/libraries.js'
import { worldOf } from './support/world.js'

// .ci/with-postgres .ci/with-mariadb node_modules/.bin/vitest run packages/db
for (const library of libraries) {
  for (const framework of frameworks) {
    describe.skipIf(!library.server.url)(
      `${library.name} on ${library.server.name} and ${framework.name}`,
      () => {
        const world = worldOf(library, framework)
        outcomes(world)
        connections(world)
        if (library.cursor) cursors(world)
      },
    )
  }
}
