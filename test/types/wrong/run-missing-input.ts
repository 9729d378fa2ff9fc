import { createContainer } from 'awilix'
import { alias, compose, input, lazy, type Root, scoped } from 'scopewire'
import { root } from '../root.js'
import type { Pool, User } from '../shop.js'

// error: Property 'user' does not exist on type 'WithoutTheInput<"user"
await root.run({}, ({ user }) => user)
// error: Property 'processor' does not exist on type 'WithoutTheInput<"user"
await root.run({ locale: 'en' }, ({ processor }) => processor)
// error: Property 'user' is missing
await root.run({}, ({ user }: { user: User }) => user)
// error: Property 'user' is missing
root.createScope({ locale: 'en' })

const far = compose({
  user: input<User>(),
  me: alias('user'),
  id: scoped((me: User) => me.id, { args: ['me'] }),
  greeting: lazy(scoped(({ id }: { id: string }) => ({ id }))),
})
// error: Property 'greeting' does not exist on type 'WithoutTheInput<"user"
await far.run({}, ({ greeting }) => greeting)

// Where the types do not show who needs an input, it must be given.
declare const annotated: Root<{ pool: Pool }, { user: User }>
// error: Property 'user' is missing
await annotated.run({}, () => {})
// error: Property 'user' is missing
await compose(createContainer(), { user: input<User>() }).run({}, () => {})
