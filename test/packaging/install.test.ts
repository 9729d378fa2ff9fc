import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { subpaths } from './subpaths.js'
import { compilers, locked, readJson, repository, run, Workshop } from './workshop.js'

const workshop = new Workshop()
beforeAll(() => workshop.prepare())
afterAll(() => workshop.remove())

const tool = (name) => join(repository, 'test/node_modules/.bin', name)

describe('the tarball', () => {
  test('holds the compiled sources, the manifest, the licence and the README, and nothing else', async () => {
    const listed = await run(workshop.folder, 'tar', '-tzf', workshop.tarball)
    const files = listed
      .trim()
      .replaceAll(/^package\//gm, '')
      .split('\n')
    const compiled = (await run(workshop.source, 'git', 'ls-files'))
      .split('\n')
      .filter((path) => /^packages\/\w+\/src\/.*(?<!\.test|\.d)\.ts$/.test(path))
      .flatMap((path) =>
        ['.js', '.d.ts', ...(path.startsWith('packages/cli/') ? [] : ['.cjs'])].map((suffix) =>
          path.replace('/src/', '/dist/').replace(/\.ts$/, suffix),
        ),
      )
    const entries = subpaths.flatMap(([name]) =>
      ['.cjs', '.d.cts'].map((suffix) => `dist/${name.split('/')[1] ?? 'index'}${suffix}`),
    )
    expect(files.sort()).toEqual(['LICENSE', 'README.md', 'package.json', ...compiled, ...entries].sort())
    expect(files.filter((path) => /\btests?\b/.test(path))).toEqual([])
  })

  test('passes publint', async () => {
    expect(await run(workshop.folder, tool('publint'), '--strict', workshop.tarball)).not.toMatch(
      /Errors|Warnings/,
    )
  })

  test('passes attw', async () => {
    expect(await run(workshop.folder, tool('attw'), workshop.tarball, '--no-definitely-typed')).toContain(
      'No problems found',
    )
  })
})

describe.each([
  ['tarball', 'fastify', 'express'],
  ['tarball', 'express', 'fastify'],
  ['gitUrl', 'fastify', 'express'],
  ['gitUrl', 'express', 'fastify'],
])('npm install of the %s, with %s alone', (source, framework, absent) => {
  let project: string
  beforeAll(async () => {
    project = workshop.project(`${source}-${framework}`)
    const others = [
      'awilix',
      framework,
      '@types/node',
      ...(framework === 'express' ? ['@types/express'] : []),
    ]
    await run(project, 'npm', 'install', '--prefer-offline', workshop[source], ...others.map(locked))
  })

  test('brings neither the other framework nor a development tool', () => {
    const present = [absent, `@types/${absent}`, 'typescript', 'vitest', 'scopewire/node_modules/typescript']
    expect(present.filter((name) => existsSync(join(project, 'node_modules', name)))).toEqual([])
  })

  test.each(['mjs', 'cjs'])('serves scoped requests from an .%s file', async (extension) => {
    expect(await run(project, process.execPath, `${framework}.${extension}`)).toBe('served\n')
  })

  test('serves scoped requests from the CommonJS build', async () => {
    const flag = '--no-experimental-require-module'
    expect(await run(project, process.execPath, flag, `${framework}.cjs`)).toBe('served\n')
  })

  test.each([
    ['current', 'nodenext', 'nodenext', 'module'],
    ['current', 'nodenext', 'nodenext', 'commonjs'],
    ['current', 'bundler', 'esnext', 'module'],
    ['oldest', 'node16', 'node16', 'commonjs'],
    ['oldest', 'node10', 'commonjs', 'commonjs'],
  ])(
    'has types for the %s compiler under %s (%s, type %s)',
    async (compiler, moduleResolution, module, type) => {
      const options = { module, moduleResolution, target: 'es2022', types: ['node'], esModuleInterop: true }
      const compilerOptions = { ...options, strict: true, skipLibCheck: false, noEmit: true }
      const write = (name, json) => writeFileSync(join(project, name), JSON.stringify(json))
      write('tsconfig.json', { compilerOptions, files: [`${framework}-types.ts`] })
      write('package.json', { ...readJson(project, 'package.json'), type })
      expect(await run(project, process.execPath, compilers[compiler])).toBe('')
    },
  )

  test('has a working command', async () => {
    const scopewire = (...args) => run(project, 'node_modules/.bin/scopewire', ...args)
    expect(await scopewire('--version')).toBe(`${readJson(repository, 'package.json').version}\n`)
    expect(JSON.parse(await scopewire('check', 'root.ts', '--json'))).toEqual({ errors: [], warnings: [] })
    expect(await scopewire('graph', 'root.ts', '--format', 'svg')).toMatch(/<svg.*greeter/s)
    await expect(scopewire('check', 'broken.mjs')).rejects.toMatchObject({
      code: 1,
      message: expect.stringContaining('SW_MISSING'),
    })
  })

  test.each([
    ['mjs', 'esm'],
    ['cjs', 'cjs'],
  ])('serves from an .%s file, bundled and minified by esbuild', async (extension, format) => {
    // Beside the projects, where there is no node_modules to fall back on.
    const outfile = join(workshop.folder, `${source}-${framework}.${extension}`)
    // The frameworks are CommonJS, and `require` Node's own modules.
    const banner =
      "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);"
    const { warnings } = await build({
      entryPoints: [join(project, `${framework}.${extension}`)],
      banner: { js: format === 'esm' ? banner : '' },
      bundle: true,
      minify: true,
      platform: 'node',
      format,
      outfile,
    })
    expect(warnings).toEqual([])
    expect(readFileSync(outfile, 'utf8').includes('class Greeter')).toBe(false)
    expect(await run(workshop.folder, process.execPath, outfile)).toBe('served\n')
  })
})

test('pnpm installs the git URL once its build is allowed', async () => {
  const project = workshop.project('pnpm')
  const packages = [workshop.gitUrl, locked('awilix'), locked('fastify')]
  const install = () => run(project, 'npx', '--yes', 'pnpm@10', 'add', '--prefer-offline', ...packages)
  await expect(install()).rejects.toThrow('ERR_PNPM_GIT_DEP_PREPARE_NOT_ALLOWED')

  const commit = (await run(workshop.source, 'git', 'rev-parse', 'HEAD')).trim()
  const allowed = `onlyBuiltDependencies:\n  - "scopewire@${workshop.gitUrl}#${commit}"\n`
  writeFileSync(join(project, 'pnpm-workspace.yaml'), allowed)
  await install()
  expect(await run(project, process.execPath, 'fastify.mjs')).toBe('served\n')
})
