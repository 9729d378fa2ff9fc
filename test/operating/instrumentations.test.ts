import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { beforeAll, describe, expect, test } from 'vitest'

const app = fileURLToPath(new URL('traced-app.cjs', import.meta.url))

describe.each([
  [
    'instrumentation-express and instrumentation-http',
    ['express', 'http'],
    '@opentelemetry/instrumentation-express',
  ],
  ['@fastify/otel and instrumentation-http', ['fastify', 'http'], '@fastify/otel'],
  ['@fastify/otel alone', ['fastify'], '@fastify/otel'],
])('beside %s', (_, args, library) => {
  let statuses
  let spans
  beforeAll(async () => {
    const { stdout } = await promisify(execFile)(process.execPath, [app, ...args], { timeout: 50_000 })
    ;({ statuses, spans } = JSON.parse(stdout))
  })
  const named = (name) => spans.filter((span) => span.name === name)

  test("each request's trace has its own commit and release, and shows a failed commit", () => {
    const traces = [...new Set(spans.filter((span) => span.library === library).map(({ trace }) => trace))]
    expect(statuses).toEqual([200, 500, 200, 500])
    expect(named('commit tx').map(({ trace }) => trace)).toEqual(traces)
    expect(named('release tx').map(({ trace }) => trace)).toEqual(traces)
    expect(named('commit tx').map(({ failed }) => failed)).toEqual([false, true, false, true])
  })

  test.skipIf(!process.env.TEST_DATABASE_URL)("instrumentation-pg's COMMIT nests under the commit", () => {
    const commits = spans.filter(({ name }) => name.startsWith('pg.query:COMMIT'))
    expect(commits.map(({ parent }) => parent)).toEqual(named('commit tx').map(({ id }) => id))
    expect(commits).toHaveLength(4)
  })

  test.skipIf(!process.env.TEST_DATABASE_URL)(
    "the span of a first statement is the application's, not BEGIN's",
    () => {
      const verbs = spans.flatMap(({ name }) => /^pg\.query:(SELECT|BEGIN)/.exec(name)?.[1] ?? [])
      expect(verbs.filter((verb) => verb === 'SELECT')).toHaveLength(2)
      // Only the two requests that send several statements in one text have a BEGIN of their own.
      expect(verbs.filter((verb) => verb === 'BEGIN')).toHaveLength(2)
    },
  )
})
