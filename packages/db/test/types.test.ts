import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { compilersToTest } from '../../../test/support/compilers.js'
import { compile } from '../../../test/types/compile.js'
import { generatePrisma, itemSchema, scratchFolder } from './support/prisma.js'

// The program imports the built package, as a user's would: run `tsc -b` first.
const types = join(import.meta.dirname, '../../../test/types')
const folder = scratchFolder()

const kinds = {
  nodePostgres: ['pool', 'a pg Pool or a PGlite'],
  knex: ['knex', 'a Knex instance'],
  kysely: ['kysely', 'a Kysely instance'],
  drizzle: ['drizzle', 'a Drizzle database'],
  prisma: ['prisma', 'a PrismaClient'],
  typeorm: ['typeorm', 'a TypeORM DataSource'],
  sequelize: ['sequelize', 'a Sequelize instance'],
}
const clients = [...Object.values(kinds).map(([client]) => client), 'pgClient']
const eachOnEveryOtherClient = Object.entries(kinds).flatMap(([transaction, [own, kind]]) =>
  clients
    .filter((client) => client !== own)
    .map(
      (client) =>
        `// error: '${client}' is not ${kind}\ncompose(clients, { tx: ${transaction}('${client}') })`,
    ),
)
const program = [
  readFileSync(join(import.meta.dirname, 'types/programs.ts'), 'utf8'),
  ...eachOnEveryOtherClient,
].join('\n')

beforeAll(async () => {
  await generatePrisma(folder, itemSchema('postgresql'))
  writeFileSync(join(folder, 'programs.ts'), program)
  cpSync(join(types, 'exact.ts'), join(folder, 'exact.ts'))
  const project = {
    extends: join(types, 'tsconfig.json'),
    compilerOptions: { rootDir: '.' },
    include: ['programs.ts'],
  }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(project))
})
afterAll(() => rmSync(folder, { recursive: true }))

test.each(
  compilersToTest([
    ['TypeScript 7', '../../node_modules/typescript/bin/tsc'],
    ['TypeScript 5.9', '../node_modules/typescript5/bin/tsc'],
  ]),
)(
  '%s: schema types come through, and only the marked lines fail, in words',
  async (_, compiler) => {
    const { errors, declarations } = await compile(compiler, join(folder, 'tsconfig.json'))
    const expected = program.split('\n').flatMap((text, index) => {
      const words = /^\/\/ error: (.+)/.exec(text)?.[1]
      return words ? [{ line: index + 2, message: expect.stringContaining(words) }] : []
    })
    expect(errors).toMatchObject(expected)
    expect(declarations.get('programs.d.ts')).toContain('import("scopewire/drizzle").FromDrizzle')
    expect(declarations.get('programs.d.ts')).not.toContain('packages/')
  },
  240_000,
)
