import type { Logger } from 'pino'

export interface Mailer {
  send(to: string, subject: string): Promise<void>
}

/** Writes each mail to the log. Register your provider's client in its place. */
export function logMailer({ logger }: { logger: Logger }): Mailer {
  return { send: async (to, subject) => logger.info({ to, subject }, 'Mail') }
}
