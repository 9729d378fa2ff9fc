import { asValue } from 'awilix'
import { compose, input, scoped } from 'scopewire'

class Greeter {
  readonly text: string
  constructor({ greeting, user }: { greeting: string; user: string }) {
    this.text = `${greeting}, ${user}`
  }
}

export const root = compose({ greeting: asValue('Hello'), user: input<string>(), greeter: scoped(Greeter) })

export function wrong() {
  // @ts-expect-error Greeter needs a greeting
  compose({ user: input<string>(), greeter: scoped(Greeter) })
}
