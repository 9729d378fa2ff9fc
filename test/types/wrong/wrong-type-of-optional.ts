import { asValue } from 'awilix'
import { compose, input, scoped } from 'scopewire'
import type { User } from '../shop.js'

compose({
  retries: asValue('3'),
  user: input<User>({ optional: true }),
  // error: 'client' needs 'retries', which is registered with the wrong type
  client: scoped(({ retries = 3 }: { retries?: number }) => retries),
  // error: 'greeting' needs 'user', which is registered with the wrong type
  greeting: scoped(({ user }: { user: User }) => user.id),
})
