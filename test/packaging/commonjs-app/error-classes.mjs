import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import * as imported from 'awilix'
import { compose } from 'scopewire'
import * as importedEntry from 'scopewire/awilix'

const require = createRequire(import.meta.url)
const required = require('awilix')
assert.notEqual(required.AwilixResolutionError, imported.AwilixResolutionError)

const fails = (module, { AwilixResolutionError }) =>
  assert.rejects(
    compose(module).run({}, ({ legacy }) => legacy),
    AwilixResolutionError,
  )
const moduleOf = ({ asFunction }) => ({ legacy: asFunction((cradle) => cradle[['go', 'ne'].join('')]) })

await fails(moduleOf(imported), imported)
for (const [awilix, entry] of [
  [imported, importedEntry],
  [required, require('scopewire/awilix')],
]) {
  assert.equal(entry.AwilixResolutionError, awilix.AwilixResolutionError)
  assert.equal(entry.RESOLVER, awilix.RESOLVER)
  for (const from of [awilix, entry]) await fails(from.createContainer().register(moduleOf(from)), awilix)
}
console.log('own classes')
