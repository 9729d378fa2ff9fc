import { afterAll, afterEach, beforeAll, describe, expect } from 'vitest'
import { describeDocs } from './contract/docs.js'
import { describeInput } from './contract/input.js'
import { describeOrders } from './contract/orders.js'
import { describeScopes } from './contract/scopes.js'
import { until } from './support/client.js'
import { DATABASES, emptyDatabase, FRAMEWORKS } from './support/databases.js'
import { type App, startInProcess } from './support/in-process.js'

describe.each(FRAMEWORKS.flatMap((framework) => DATABASES.map((database) => [framework, database])))(
  '%s on %s',
  (FRAMEWORK, database) => {
    const app = {} as App
    beforeAll(async () => {
      Object.assign(app, await startInProcess({ FRAMEWORK, ...(await emptyDatabase(database)) }))
    })
    afterEach(() => until(() => expect(app.root.stats().openScopes).toBe(0)))
    afterAll(() => app.stop())

    describeOrders(app)
    describeInput(app)
    describeScopes(app)
    describeDocs(app)
  },
)
