import { buildApp } from './app.ts'
import { root } from './root.ts'

const app = await buildApp(root)
const { HOST, PORT } = await root.run({}, ({ config }) => config)
const stopRequested = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve))
try {
  await app.listen({ host: HOST, port: PORT })
  await stopRequested
} finally {
  // Stops the job, lets open requests finish and commit, then closes the database.
  await app.close()
}
