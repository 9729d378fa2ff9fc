import { ScopewireError } from 'scopewire'

export const CALLER = 'The scopewire plugin'

export function refuse(why: string): never {
  throw new ScopewireError('SW_INVALID_ARGUMENT', `${CALLER} ${why}`)
}
