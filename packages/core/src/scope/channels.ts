import { channel } from 'node:diagnostics_channel'

export const channels = {
  /** `{ scope }` */
  open: channel('scopewire:scope:open'),
  /** `{ scope, error? }`, once the commit hooks have run or one has failed. */
  commit: channel('scopewire:scope:commit'),
  /** `{ scope, outcome, errors }`, once every disposer has run. */
  release: channel('scopewire:scope:release'),
}
