import type { Store } from '../store/store'
import type { Offer, Topic } from './protocol'
import type { TaskInput, TaskName, TaskOutput } from './task'

export const WORKSPACE_KINDS = ['shop', 'network', 'share'] as const
export type WorkspaceKind = (typeof WORKSPACE_KINDS)[number]

export interface NamedBytes {
  name: string
  bytes: Uint8Array
}

/** What a use case may reach while it serves one call on the open workspace. */
export interface Context {
  readonly store: Store
  readonly kind: WorkspaceKind
  now(): Date
  /**
   * What `make` gave the first time; the function itself is the key. The cache is emptied when the
   * workspace closes or a write is rolled back, so it never runs ahead of the disk.
   */
  cached<Value>(make: (context: Context) => Value): Value
  forget(make: (context: Context) => unknown): void
  /** Has every open page refresh. */
  notify(topic: Topic): void
  /** A file that the page sent. It can be read again until several newer ones have come. */
  upload(id: string): NamedBytes
  /** Return this to the page, which has its host save the file. */
  offer(file: NamedBytes): Offer
  /** Runs on a worker thread. The calling page sees the progress; if it cancels, this rejects. */
  runTask<Name extends TaskName>(name: Name, input: TaskInput<Name>): Promise<TaskOutput<Name>>
}
