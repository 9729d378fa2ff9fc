import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { createJiti } from 'jiti'

const require = createRequire(import.meta.url)
// Its resolver is not Node's, and ignores the module-sync condition.
const jiti = createJiti(import.meta.url, { interopDefault: false })

for (const [specifier, name] of require('./subpaths.json')) {
  // It has no state, and follows awilix, which has a copy for each format.
  if (specifier === 'scopewire/awilix') continue
  if (process.argv[2] === 'require') require(specifier)
  const imported = (await import(specifier))[name]
  assert.equal(typeof imported, 'function', specifier)
  assert.equal(require(specifier)[name], imported, specifier)
  assert.equal(jiti(specifier)[name], imported, specifier)
}
console.log('one copy')
