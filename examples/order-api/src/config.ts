import { z } from 'zod'

const integer = (max: number) =>
  z
    .string()
    .refine((text) => /^\d+$/.test(text) && Number(text) <= max, `expected a whole number from 0 to ${max}`)
    .transform(Number)

const Settings = z.object({
  PORT: integer(65_535).default(3000),
  HOST: z.string().default('127.0.0.1'),
  FRAMEWORK: z.enum(['fastify', 'express']).default('fastify'),
  ROLE: z.enum(['all', 'api', 'worker']).default('all'),
  DATA_DIR: z.string().default('.data'),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'expected a URL such as postgres://user:password@host/database')
    .optional(),
  POOL_SIZE: integer(1000).pipe(z.number().min(1)).default(10),
  DEMO: z.stringbool().optional(),
  SHIP_AFTER_SECONDS: integer(86_400).default(2),
  LOG_LEVEL: z.enum(['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent']).default('info'),
})

export type Config = ReturnType<typeof readConfig>

/** Throws with the name of each bad setting, and not its value, which may hold a password. */
export function readConfig(env: NodeJS.ProcessEnv) {
  // An empty value is refused: a DATABASE_URL that failed to expand must not start a demo database.
  const empty = Object.keys(Settings.shape).filter((name) => env[name]?.trim() === '')
  if (empty.length > 0) throw new Error(`${empty.join(', ')}: is empty; give it a value or unset it`)

  const { data, error } = Settings.safeParse(env)
  if (error) throw new Error(error.issues.map(({ path, message }) => `${path.join()}: ${message}`).join('\n'))
  return { ...data, DEMO: data.DEMO ?? data.DATABASE_URL === undefined }
}
