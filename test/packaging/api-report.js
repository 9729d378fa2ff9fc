// Writes the public declarations of each entry to api/. With --check, fails if a report is out of date.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { parseArgs } from 'node:util'
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor'

const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values
const repository = join(import.meta.dirname, '../..')
const manifest = join(repository, 'package.json')
const scratch = mkdtempSync(join(tmpdir(), 'scopewire-api-'))
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))

function extract(name, entry) {
  const compilerOptions = {
    module: 'nodenext',
    target: 'es2023',
    strict: true,
    types: ['node'],
    skipLibCheck: true,
  }
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: manifest,
    configObject: {
      projectFolder: repository,
      mainEntryPointFilePath: entry,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: scratch,
        reportTempFolder: join(scratch, 'temporary'),
        // A type that is not exported is still part of each signature that names it.
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: { default: { logLevel: 'error' } } },
    },
  })
  const messageCallback = (message) => {
    message.handled = message.logLevel !== 'error'
  }
  if (!Extractor.invoke(config, { localBuild: true, messageCallback }).succeeded) {
    throw new Error(`API Extractor could not read ${entry}.`)
  }
  const [, declarations] = readFileSync(join(scratch, `${name}.api.md`), 'utf8').match(/```ts\n(.*)```/s)
  return declarations.replaceAll(/^ *\/\/ .*\n/gm, '').trim()
}

/** What an entry adds to a framework's types, and the interfaces that only those use. API Extractor omits both. */
function augmentations(entry, reported) {
  const folder = dirname(entry)
  const text = readdirSync(folder)
    .filter((file) => file.endsWith('.d.ts'))
    .sort()
    .map((file) => readFileSync(join(folder, file), 'utf8').replaceAll(/^ *\/\*\*.*?\*\/\n/gms, ''))
    .join('\n')
  const blocks = text.match(/^declare (module|global) .*?^}/gms) ?? []
  const mentions = (code, name) => new RegExp(`\\b${name}\\b`).test(code)
  const used = [...text.matchAll(/^(?:export )?interface (\w+).*?^}/gms)].filter(
    ([, name]) => mentions(blocks.join(), name) && !mentions(reported, name),
  )
  return [...used.map(([declaration]) => declaration), ...blocks]
}

for (const [subpath, targets] of Object.entries(JSON.parse(readFileSync(manifest, 'utf8')).exports)) {
  if (!targets.default) continue
  const specifier = `scopewire${subpath.slice(1)}`
  const name = specifier.replace('/', '-')
  const entry = join(repository, targets.default.replace(/\.js$/, '.d.ts'))
  const declarations = extract(name, entry)
  const code = [declarations, ...augmentations(entry, declarations)].join('\n\n')
  const report = `# Public API of \`${specifier}\`\n\nWritten by \`npx pnpm@10 api\`.\n\n\`\`\`ts\n${code}\n\`\`\`\n`
  const path = `api/${name}.md`
  if (!check) writeFileSync(join(repository, path), report)
  else {
    const stdio = ['pipe', 'inherit', 'inherit']
    const { status } = spawnSync('diff', ['-u', path, '-'], { cwd: repository, input: report, stdio })
    console.log(status === 0 ? `${path} is current.` : `${path} is out of date. Run: npx pnpm@10 api`)
    if (status !== 0) process.exitCode = 1
  }
}
