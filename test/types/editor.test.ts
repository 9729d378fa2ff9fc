import { join } from 'node:path'
import ts from 'typescript5'
import { expect, test, vi } from 'vitest'

// What an editor shows, asked of TypeScript's language service. It reads the built package: run `tsc -b` first.
vi.setConfig({ testTimeout: 180_000 })

const files = {
  'posts.ts': `
    import { scoped } from 'scopewire'
    export const posts = {
      /** Stores the posts. */
      store: scoped(() => ({ list: () => ['first'] })),
    }`,
  'root.ts': `
    import { asValue, createContainer } from 'awilix'
    import type { Pool } from 'pg'
    import { alias, compose, decorate, input, scoped } from 'scopewire'
    import { transaction } from 'scopewire/pg'
    import { posts } from './posts.js'
    declare const pool: Pool
    const storage = {
      db: asValue(pool),
      tx: transaction('db'),
      wrapped: decorate(alias('db'), (_: object, inner: Pool) => inner),
      substituted: scoped(({ pool }: { pool: Pool }) => pool, { with: { pool: alias('db') } }),
    }
    export const root = compose(posts, storage, {
      user: input<string>(),
      inlineTx: transaction('db'),
    })
    export const adopting = compose(posts, createContainer<{ legacy: number }>())`,
  'use.ts': `
    import { asValue } from 'awilix'
    import { injector as forExpress } from 'scopewire/express'
    import { injector } from 'scopewire/fastify'
    import { adopting, root } from './root.js'
    injector(root).inject(({ store, tx, user }) => store)
    forExpress<typeof root>().inject((services) => services.store)
    root.run({ user: 'ada' }, ({ inlineTx }) => inlineTx)
    root.run({}, (withoutUser) => withoutUser.store)
    root.override({ user: asValue('ada') }).createScope().cradle.tx
    adopting.run({}, (open) => open.legacy + open.store.list().length)`,
}

const pathOf = (name) => join(import.meta.dirname, name)
const texts = new Map(Object.entries(files).map(([name, text]) => [pathOf(name), text]))
const read = (path) => texts.get(path) ?? ts.sys.readFile(path)
const service = ts.createLanguageService({
  getCompilationSettings: () => ({
    strict: true,
    skipLibCheck: true,
    noErrorTruncation: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
    types: [],
  }),
  getScriptFileNames: () => [...texts.keys()],
  getScriptVersion: () => '1',
  getScriptSnapshot: (path) =>
    read(path) === undefined ? undefined : ts.ScriptSnapshot.fromString(read(path)),
  getCurrentDirectory: () => import.meta.dirname,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  fileExists: (path) => texts.has(path) || ts.sys.fileExists(path),
  readFile: read,
  realpath: ts.sys.realpath,
})

/** A place in a file: the `|` in a piece of its text. */
function at(name, piece) {
  const start = files[name].indexOf(piece.replace('|', ''))
  expect(start).toBeGreaterThan(-1)
  return [pathOf(name), start + piece.indexOf('|')]
}

test('the program is correct', () => {
  const diagnostics = [...texts.keys()].flatMap((path) => service.getSemanticDiagnostics(path))
  expect(diagnostics.map(({ messageText }) => messageText)).toEqual([])
})

test.each([
  ['root.ts', '|tx: transaction', 'Registration<'],
  ['root.ts', '|inlineTx: transaction', 'Registration<'],
  ['root.ts', '|wrapped:', 'Registration<'],
  ['root.ts', '|substituted:', 'Registration<'],
  ['root.ts', 'const |root', 'Root<'],
  ['use.ts', 'store, |tx', 'tx: '],
])("hovering in %s over %s shows no fault's text", (name, piece, shown) => {
  const hover = ts.displayPartsToString(service.getQuickInfoAtPosition(...at(name, piece)).displayParts)
  expect(hover).toContain(shown)
  expect(hover).not.toMatch(/is not|does not accept|fault/)
})

test("hovering over an injected name shows its registration's doc comment", () => {
  const { documentation } = service.getQuickInfoAtPosition(...at('use.ts', 'services.|store'))
  expect(ts.displayPartsToString(documentation)).toBe('Stores the posts.')
})

test.each([
  ['({ |store, tx', 'posts.ts', '|store: scoped'],
  ['store, |tx', 'root.ts', '|tx: transaction'],
  ['tx, |user', 'root.ts', '|user: input'],
  ['services.|store', 'posts.ts', '|store: scoped'],
  ['({ |inlineTx', 'root.ts', '|inlineTx: transaction'],
  ['withoutUser.|store', 'posts.ts', '|store: scoped'],
  ['cradle.|tx', 'root.ts', '|tx: transaction'],
  ['open.|store', 'posts.ts', '|store: scoped'],
  ['open.|legacy', 'root.ts', '|legacy: number'],
])('go-to-definition on %s reaches the registration', (piece, name, registration) => {
  const definitions = service.getDefinitionAtPosition(...at('use.ts', piece)) ?? []
  expect(definitions.map(({ fileName, textSpan }) => [fileName, textSpan.start])).toEqual([
    at(name, registration),
  ])
})
