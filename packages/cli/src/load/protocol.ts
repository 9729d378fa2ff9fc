import type { Graph, Report } from 'scopewire'

export type Command = { command: 'graph' } | { command: 'check'; trial: boolean; strict: boolean }

export type Task = Command & { exportName: string | undefined }

export type Answer = { result: Report | Graph } | { failure: string }

/** The loaded module may use `process.send` too, so the answer goes under a key of its own. */
export interface Message {
  scopewire?: Answer
}
