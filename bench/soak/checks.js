import { whole } from '../report/format.js'

// Compiled code and V8's tables still grow a little after the warm-up.
const HEAP_GROWTH_LIMIT = 512 * 1024

const kib = (bytes) => `${whole(bytes / 1024)} KiB`
const none = (name, count, example) => ({ name, passed: count === 0, found: whole(count), example })

/** What must hold at the end. `states` are the server's reports at even steps through the run. */
export function check({ count, clients, states, rows, idleInTransaction }) {
  const { openScopes, checkedOut, heap, tally, errors } = states.at(-1)
  const stored = new Set(rows.map(({ id }) => id))
  const growth = heap - states[Math.floor((states.length - 1) / 2)].heap
  const outcomes = [tally.success, tally.failure, tally.aborted]
  const disposed = tally.success + tally.failure + tally.aborted
  return [
    none('Requests not sent', count - clients.sent),
    none('Wrong or missing answers', clients.wrong.count, clients.wrong.first),
    none('Connections not returned to the pool', checkedOut),
    none('Connections idle in a transaction', idleInTransaction),
    none('Open scopes', openScopes),
    none('Transactions begun, less those disposed', tally.begun - disposed),
    none('Transactions used after their end, or disposed twice', tally.misuses),
    none(
      'Successes seen by a client but not stored',
      clients.confirmed.filter((id) => !stored.has(id)).length,
    ),
    none('Failed orders that were stored', clients.doomed.filter((id) => stored.has(id)).length),
    none('Orders stored in part', rows.filter(({ complete }) => !complete).length),
    none("Stored orders, less outcomes of 'success'", stored.size - tally.success),
    none('Unexpected errors and warnings in the server', errors.count, errors.first),
    {
      name: 'Outcomes success, failure, aborted (each must occur)',
      passed: outcomes.every((total) => total > 0),
      found: outcomes.map(whole).join(' / '),
    },
    {
      name: `Heap growth after GC, second half (at most ${kib(HEAP_GROWTH_LIMIT)})`,
      passed: growth <= HEAP_GROWTH_LIMIT,
      found: kib(growth),
    },
  ]
}
