import { compose, input, scoped, singleton } from 'scopewire'
import { typeOf } from '../exact.js'
import type { User } from '../shop.js'

declare class Queue {
  listen(onMessage: (message: { user: User }) => Promise<unknown>): Subscription
}
interface Subscription {
  cancel(): void
}

// The root's type must not depend on a closure that mentions the root. Either annotate the return type of
// the function that holds the closure, or give a hook a body in braces that returns nothing.
export const root = compose({
  user: input<User>(),
  greeting: scoped(({ user }: { user: User }) => `Hello, ${user.id}`),
  queue: singleton(Queue),
  listener: singleton(
    ({ queue }: { queue: Queue }): Subscription =>
      queue.listen(({ user }) => root.run({ user }, ({ greeting }) => typeOf(greeting).is<string>())),
    { eager: true, stop: (subscription) => subscription.cancel() },
  ),
  other: singleton(Queue, {
    init: (queue) => {
      queue.listen(({ user }) => root.run({ user }, ({ greeting }) => greeting))
    },
  }),
})

typeOf(root.createScope({ user: { id: 'a' } }).cradle.listener).is<Subscription>()
