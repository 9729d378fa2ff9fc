/** One scope that is not yet released, as `root.inspect()` lists it. It holds no URL, header or service value. */
export interface OpenScope {
  /** The route's pattern, such as `/orders/:id`. */
  route?: string
  requestId?: string
  /** The label that was given to `root.run`. */
  label?: string
  /** How long ago it was opened. */
  ageMs: number
  state: 'open' | 'committing' | 'committed' | 'releasing'
  /** What keeps it open: the response, a named handler, a hold, a commit hook or a disposer. */
  waitingFor: string
  /** The names that it must still release. */
  services: string[]
}
