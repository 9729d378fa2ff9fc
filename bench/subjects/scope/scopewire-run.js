import { compose } from 'scopewire'
import { registrations } from '../../graph/scopewire.js'

export default async ({ variant }, check) => {
  const root = compose(registrations(variant))
  await root.start()
  return { request: (user) => root.run({ user }, ({ checkout }) => check(checkout, user)) }
}
