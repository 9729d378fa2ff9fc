import { randomBytes } from 'node:crypto'
import { z } from 'zod'

const development = z.object({
  HOST: z.string().min(1).default('127.0.0.1'),
  PORT: z
    .string()
    .regex(/^\d+$/, 'Expected a number')
    .transform(Number)
    .pipe(z.int().max(65535))
    .default(3000),
  LOG_LEVEL: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
  DATA_DIR: z.string().min(1).default('.data'),
  DATABASE_URL: z.undefined().optional(),
  // A new secret at each start signs everybody out, but cannot leak as a fixed default would.
  JWT_SECRET: z.string().min(32).default(randomBytes(32).toString('hex')),
})

const production = development.extend({
  DATABASE_URL: z.url({ protocol: /^postgres(ql)?$/, error: 'Expected a postgres:// URL' }),
  JWT_SECRET: z.string('Expected 32 characters or more, such as from `openssl rand -hex 32`').min(32),
})

export function readConfig(env: NodeJS.ProcessEnv) {
  const isProduction = env.NODE_ENV === 'production' || env.DATABASE_URL !== undefined
  const result = (isProduction ? production : development).safeParse(env)
  if (!result.success) throw new Error(`Bad environment variables:\n${z.prettifyError(result.error)}`)
  return result.data
}

export type Config = ReturnType<typeof readConfig>
