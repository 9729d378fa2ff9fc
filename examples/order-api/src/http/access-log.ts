import type { ServerResponse } from 'node:http'

/** A request's last log line has the route's pattern and no URL or header, where a client may put its key. */
export const accessFields = (response: ServerResponse, route: string | undefined) => ({
  component: 'http',
  method: response.req.method,
  route,
  status: response.headersSent ? response.statusCode : undefined,
})

export const accessMessage = (response: ServerResponse) =>
  response.writableFinished ? 'answered' : 'client left'
