/** What a server's request offers its scope. */
export interface HostOf<Scope> {
  /** Calls a function of the option `inputs` with the request and the response. */
  supply(supplier: unknown): unknown
  /** Whether the request belongs to this app, since apps may share a root. */
  isOf(host: object): boolean
  /** Something must happen at the commit point, so the host has to notice the response's first byte. */
  expectCommit(): void
  /** Passes the commit point if the response has begun unnoticed, as it does when there was nothing to commit. */
  checkpoint(): void
  /** The application commits `scope` by hand, before the response. */
  commitEarly(scope: Scope): Promise<void> | undefined
  /** Whether the host is about to release the scope by itself. */
  isEnding(): boolean
  /** A promise given to `hold` has settled. */
  recheck(): void
  /** Shutdown has stopped waiting for the request, so close its connection and release its scope. */
  cut(): void
  report(error: unknown): void
  /** The request, for `root.inspect()`. */
  describe(): { route: string; requestId?: string; waitingFor?: string }
}
