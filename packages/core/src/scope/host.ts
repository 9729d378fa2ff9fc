/** What a server's request offers its scope. */
export interface HostOf<Scope> {
  supply(supplier: unknown): unknown
  isOf(host: object): boolean
  /** Something must happen at the commit point, so the host has to notice the response's first byte. */
  expectCommit(): void
  /** Brings the scope's commit state up to date with the response. */
  checkpoint(): void
  /** The application commits `scope` by hand, before the response. */
  commitEarly(scope: Scope): Promise<void> | undefined
  /** Whether the host is about to release the scope by itself. */
  isEnding(): boolean
  /** A promise given to `hold` has settled. */
  recheck(): void
  /** Shutdown has stopped waiting. */
  cut(): void
  report(error: unknown): void
  /** The request, for `root.inspect()`. */
  describe(): { route: string; requestId?: string; waitingFor?: string }
}
