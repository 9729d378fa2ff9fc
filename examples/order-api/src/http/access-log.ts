import type { ServerResponse } from 'node:http'
import type { Logger } from 'pino'

/**
 * Writes one line when the response ends. It holds the route's pattern and no URL or header,
 * since a client may put its key in either.
 */
export function logWhenOver(
  response: ServerResponse,
  atEnd: () => { log: Pick<Logger, 'info'>; route?: string },
) {
  const started = performance.now()
  response.once('close', () => {
    const { log, route } = atEnd()
    const status = response.headersSent ? response.statusCode : undefined
    const ms = Math.round(performance.now() - started)
    const message = response.writableFinished ? 'answered' : 'client left'
    log.info({ component: 'http', method: response.req.method, route, status, ms }, message)
  })
}
