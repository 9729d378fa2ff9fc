// A request's state changes only by the table in this file. Its scope is released from `finishing` or `dropped`, once
// no watched work is pending. `deserted` and `outlived` first wait for an answer, for up to `abandonAfterMs`. The
// deadline of `close` releases it from any state.

/** Where a request is in its life. `TRANSITIONS` explains each state. */
export type State =
  | 'serving'
  | 'unattended'
  | 'failing'
  | 'overtaken'
  | 'interrupted'
  | 'committing'
  | 'replacing'
  | 'sending'
  | 'deserted'
  | 'dropped'
  | 'outlived'
  | 'finishing'
  | 'released'

export type LifeEvent =
  /** A handler hands the request to the next one. */
  | 'passedOn'
  /** A handler finishes, and nothing else is going to answer. */
  | 'settled'
  /** The application tries to write to a response that can no longer take it. */
  | 'answered'
  /** The handler that has the request raises an error. */
  | 'erred'
  /** An error handler passes the request on without the error. Only Express allows that. */
  | 'forgiven'
  /** A timeout comes from somewhere other than the handler that has the request. */
  | 'timedOut'
  /** Any other error comes from there. */
  | 'interrupted'
  /** The first byte of the response waits for a commit. */
  | 'held'
  /** The first byte goes. */
  | 'sent'
  | 'commitFailed'
  /** The response is over, or the client leaves after it began. */
  | 'closed'
  /** The client leaves before the response began. */
  | 'left'
  | 'released'

const untilAnswered = { held: 'committing', sent: 'sending', closed: 'finishing' } as const
const untilError = { erred: 'failing', timedOut: 'overtaken', interrupted: 'interrupted' } as const

/** An event that a state does not list leaves it as it is. `released` ends every state. */
export const TRANSITIONS: Readonly<Record<State, Partial<Record<LifeEvent, State>>>> = {
  /** The application has the request. */
  serving: { ...untilAnswered, ...untilError, settled: 'unattended', left: 'deserted' },
  /** The handler that had the request has finished, and no byte has gone yet. */
  unattended: { ...untilAnswered, ...untilError, passedOn: 'serving', left: 'dropped' },
  /** An error is on its way to the error handlers, or is with one. */
  failing: { ...untilAnswered, passedOn: 'serving', forgiven: 'serving', left: 'deserted' },
  /** A timeout answers in place of a handler that is still working towards its own answer. */
  overtaken: {
    forgiven: 'serving',
    settled: 'interrupted',
    answered: 'interrupted',
    closed: 'outlived',
    left: 'outlived',
  },
  /** Other code raised an error that is no timeout, or the overtaken handler has finished. No answer is waited for. */
  interrupted: { ...untilAnswered, forgiven: 'serving', left: 'deserted' },
  /** The response is held back while the commit hooks run. */
  committing: { sent: 'sending', commitFailed: 'replacing', closed: 'finishing', left: 'finishing' },
  /** The commit failed, and its error takes the response's place. */
  replacing: { sent: 'sending', closed: 'finishing', left: 'deserted' },
  /** The commit point is past, and the response flows. */
  sending: { closed: 'finishing', left: 'finishing' },
  /** The response or its connection is over, but the application has yet to try to answer. */
  deserted: { settled: 'dropped', answered: 'finishing' },
  /** The same, but the handler that had the request has finished, so no answer is waited for. */
  dropped: { passedOn: 'deserted', erred: 'deserted', answered: 'finishing' },
  /** A timeout's response is over, and the handler that it overtook is still working. */
  outlived: { settled: 'finishing', answered: 'finishing' },
  /** Only watched work keeps the scope. */
  finishing: {},
  released: {},
}

/** A state, with the row that each event leads to. V8 reads these much faster than a table by two keys. */
export type Row = { readonly state: State } & { readonly [Event in LifeEvent]: Row }

function link(): Record<State, Row> {
  const states = Object.keys(TRANSITIONS) as State[]
  const events = new Set(states.flatMap((state) => Object.keys(TRANSITIONS[state]) as LifeEvent[]))
  const rows = Object.fromEntries(states.map((state) => [state, { state }])) as Record<State, Row>
  for (const state of states) {
    const next = [...events].map((event) => [event, rows[TRANSITIONS[state][event] ?? state]])
    Object.assign(rows[state], Object.fromEntries(next), { released: rows.released })
  }
  return rows
}

export const FIRST_ROW = link().serving

/** Whether the response or its connection has ended. */
export function isOver(state: State): boolean {
  return state === 'finishing' || state === 'dropped' || state === 'released' || awaitsAnswer(state)
}

/** Whether the scope is kept, for up to `abandonAfterMs`, for an answer that nobody will get. */
export function awaitsAnswer(state: State): boolean {
  return state === 'deserted' || state === 'outlived'
}

/** Whether a response that began now would be the answer to an error, which never commits. */
export function hasError(state: State): boolean {
  return state === 'failing' || state === 'overtaken' || state === 'interrupted'
}
