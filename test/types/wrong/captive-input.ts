import { compose, input, singleton } from 'scopewire'
import type { User } from '../shop.js'

compose({
  user: input<User>(),
  // error: singleton 'greeting' needs 'user', which is an input
  greeting: singleton(({ user }: { user: User }) => user.id),
})
