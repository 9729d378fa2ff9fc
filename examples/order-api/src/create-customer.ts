import { root } from './composition-root.js'
import { explain } from './explain.js'

const [name = '', credit = '0', ...extra] = process.argv.slice(2)

if (name.trim() === '' || name.startsWith('-') || !/^\d{1,12}$/.test(credit) || extra.length > 0) {
  console.error('Usage: create-customer <name> [store credit, in whole euro cents]')
  process.exit(2)
}

try {
  // `run` resolves after the commit, so a printed key is a stored key.
  console.log(await root.run({}, ({ customers }) => customers.add(name.trim(), Number(credit))))
} catch (error) {
  console.error(explain(error))
  process.exitCode = 1
} finally {
  await root.close()
}
