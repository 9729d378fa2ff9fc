import Fastify from 'fastify'
import { compose, scoped } from 'scopewire'
import scopewire from 'scopewire/fastify'
import type { Query } from '../builder.js'
import { root } from '../root.js'
import type { User } from '../shop.js'

declare const query: Query<User>
declare const bare: PromiseLike<User>

// error: Property 'id' does not exist on type 'Query<User>'
compose({ me: scoped(() => query) }).run({}, ({ me }) => me.id)

compose({
  me: scoped(() => query),
  // error: 'greeting' needs 'me', which is registered with the wrong type
  greeting: scoped(({ me }: { me: User }) => me.id),
})

// An input with `then` alone is not awaited.
// error: 'PromiseLike<User>' is not assignable
root.createScope({ user: bare })
// error: 'PromiseLike<User>' is not assignable
Fastify().register(scopewire, { root, inputs: { user: () => bare } })
