/** Each subpath, a function that it exports, and the optional peers that it may load. */
export const subpaths = [
  ['scopewire', 'compose', []],
  ['scopewire/host', 'injectorFor', []],
  ['scopewire/awilix', 'createContainer', []],
  ['scopewire/fastify', 'injector', ['fastify']],
  ['scopewire/express', 'injector', ['express', '@types/express']],
  ['scopewire/otel', 'instrument', ['@opentelemetry/api']],
  ['scopewire/pg', 'transaction', []],
  ['scopewire/knex', 'transaction', ['knex']],
  ['scopewire/kysely', 'transaction', ['kysely']],
  ['scopewire/drizzle', 'transaction', []],
  ['scopewire/prisma', 'transaction', []],
  ['scopewire/typeorm', 'transaction', ['typeorm']],
  ['scopewire/sequelize', 'transaction', ['sequelize']],
] as const
