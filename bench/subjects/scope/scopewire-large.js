import { compose, scoped } from 'scopewire'
import { generateServices } from '../../graph/generated.js'
import { registrations } from '../../graph/scopewire.js'
import { scopesOf } from './scopewire.js'

// The measured graph is spread through the root and used last, so it gets no low or adjacent
// positions, whether those are given out at registration or at first use.
export default async ({ size }) => {
  const measured = Object.entries(registrations())
  const others = await generateServices(size - measured.length)
  const entries = others.map(([name, Service]) => [name, scoped(Service)])
  const gap = Math.floor(size / measured.length)
  for (const [index, entry] of measured.entries()) entries.splice((index + 1) * gap - 1, 0, entry)

  const root = compose(Object.fromEntries(entries))
  await root.start()
  for (const [name, Service] of others) {
    const scope = root.createScope({ user: { id: 0 } })
    if (!(scope.resolve(name) instanceof Service)) throw new Error(`${name} resolved to something else`)
    await scope.dispose()
  }
  return scopesOf(root)
}
