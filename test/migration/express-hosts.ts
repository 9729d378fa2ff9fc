import { once } from 'node:events'
import express5 from 'express'
import express4 from 'express4'
import { onTestFinished } from 'vitest'

export const versions = [
  ['Express 4', express4],
  ['Express 5', express5],
]

/** Serves the app on loopback until the test ends, and gives its origin. */
export async function serve(app) {
  const server = app.listen(0, '127.0.0.1')
  onTestFinished(() => {
    server.close()
    server.closeAllConnections()
  })
  await once(server, 'listening')
  return `http://127.0.0.1:${server.address().port}`
}
