// Adds a CommonJS build to what tsc wrote, for loaders that cannot require an ES module, such as Jest's.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { transformSync } from 'esbuild'

process.chdir(join(import.meta.dirname, '..'))

const entries = new Map(
  Object.entries(JSON.parse(readFileSync('package.json', 'utf8')).exports)
    .filter(([, targets]) => targets.require)
    .map(([subpath, targets]) => [`scopewire${subpath.slice(1)}`, targets]),
)

const asCommonJs = (path) => path.replace(/\.js$/, '.cjs')
const pathFrom = (file, to) => posix.relative(posix.dirname(file), to).replace(/^(?!\.\.\/)/, './')

/** Writes `name.cjs` beside `name.js`. Of this package, it requires only other `.cjs` files. */
function convert(file) {
  const { code, warnings } = transformSync(readFileSync(file, 'utf8'), {
    format: 'cjs',
    sourcefile: file,
    logOverride: { 'empty-import-meta': 'error' },
  })
  if (warnings.length > 0) throw new Error(`${file}: ${warnings[0].text}`)
  const linked = code.replace(/\brequire\("([^"]+)"\)/g, (call, specifier) => {
    const path = entries.has(specifier) ? pathFrom(file, entries.get(specifier).default) : specifier
    return path.startsWith('.') ? `require("${asCommonJs(path)}")` : call
  })
  writeFileSync(asCommonJs(file), `"use strict";\n${linked}`)
}

/** Some resolvers ignore the `module-sync` condition, as Jest's and jiti's do, so the entry chooses for itself. */
function sharedEntry(path, hasDefault) {
  return `// Node's own require shares the ES module with import, so the process has one copy of its state.
// Jest's require, which has no extensions, cannot load it.
const loadsEsModules = process.features.require_module && require.extensions?.['.js']
const entry = loadsEsModules ? require('${path}') : require('${asCommonJs(path)}')
Object.assign(exports, entry)
Object.defineProperty(exports, '__esModule', { value: true })
${hasDefault ? '// Spelled out for tools that read this file without running it.\nexports.default = entry.default\n' : ''}`
}

function writeEntry({ require: entry, default: esModule, 'module-sync': isShared }) {
  const path = pathFrom(entry, esModule)
  const hasDefault = /^export default /m.test(readFileSync(esModule, 'utf8'))
  mkdirSync(dirname(entry), { recursive: true })
  // scopewire/awilix is not shared: it has no state, and must give `require` the CommonJS build of awilix.
  const code = isShared ? sharedEntry(path, hasDefault) : `module.exports = require('${asCommonJs(path)}')\n`
  writeFileSync(entry, code)

  // One set of declarations serves both formats: a second would extend the frameworks' types twice.
  const lines = ['*', ...(hasDefault ? ['{ default }'] : [])].map(
    (names) =>
      `// @ts-ignore Under node16, TypeScript refuses to require an ES module.\nexport ${names} from '${path}'\n`,
  )
  writeFileSync(entry.replace(/\.cjs$/, '.d.cts'), lines.join(''))
}

// The command is only ever run, never required.
for (const name of readdirSync('packages').filter((name) => name !== 'cli')) {
  const folder = `packages/${name}/dist`
  if (!existsSync(folder)) continue
  for (const file of readdirSync(folder, { recursive: true })) {
    if (file.endsWith('.js')) convert(`${folder}/${file.replaceAll('\\', '/')}`)
  }
}
for (const targets of entries.values()) if (existsSync(targets.default)) writeEntry(targets)
