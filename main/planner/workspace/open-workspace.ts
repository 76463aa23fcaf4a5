import { InputError } from '../../../core/problem/input-error'
import type { OpenOptions } from '../../store/load-workspace'
import type { Storage } from '../../store/storage'
import type { Store } from '../../store/store'
import { WorkspaceFile, type FileListener } from '../../store/workspace-file'
import type { WorkspaceKind } from '../context'

export interface WorkspaceTraits {
  sample?: boolean
  /** Only a shop can run on the clock. */
  clock?: boolean
}

/** A workspace from its opening to its closing, with what use cases have worked out from it. */
export class OpenWorkspace {
  readonly file: WorkspaceFile
  private readonly cache = new Map<unknown, unknown>()
  private closed = false

  constructor(
    path: string,
    storage: Storage,
    listener: Omit<FileListener, 'onRollback'>,
    options: OpenOptions,
  ) {
    this.file = new WorkspaceFile(
      path,
      storage,
      { ...listener, onRollback: () => this.cache.clear() },
      options,
    )
  }

  get store(): Store {
    if (this.closed)
      throw new InputError('The workspace was closed before this finished.', 'Open it and try again.')
    return this.file.store
  }

  get kind(): WorkspaceKind {
    return this.store.all<{ kind: WorkspaceKind }>('SELECT kind FROM workspace')[0].kind
  }

  get clock(): boolean {
    return this.store.get<{ clock: number }>('SELECT clock FROM workspace')?.clock === 1
  }

  get sample(): boolean {
    return this.store.get('SELECT 1 FROM workspace WHERE sample') !== undefined
  }

  /** True until anything has been put in it. */
  isEmpty(): boolean {
    const tables = this.store.all<{ name: string }>(
      `SELECT name FROM sqlite_schema WHERE type = 'table'
       AND name NOT IN ('snapshot', 'workspace', 'answered_requests', 'sqlite_sequence')`,
    )
    return !tables.some(({ name }) => this.store.get(`SELECT 1 FROM "${name.replaceAll('"', '""')}" LIMIT 1`))
  }

  /**
   * A new shop waits without the clock, because a program may be about to use the `today.*` calls. It gets the
   * clock as soon as a person or an ERP starts on it.
   */
  get awaitsClock(): boolean {
    const isUnchosen = this.store.get(
      "SELECT 1 FROM workspace WHERE kind = 'shop' AND clock = 0 AND NOT sample",
    )
    return isUnchosen !== undefined && this.isEmpty()
  }

  setKind(kind: WorkspaceKind, { sample = false, clock: wantsClock = false }: WorkspaceTraits = {}): void {
    const clock = wantsClock && kind === 'shop'
    if (kind === this.kind && sample === this.sample && clock === this.clock) return
    if (!this.isEmpty())
      throw new InputError('A workspace that holds data cannot change its kind.', 'Make a new workspace.')
    this.store.write((transaction) =>
      transaction.run('UPDATE workspace SET kind = ?, sample = ?, clock = ?', [
        kind,
        Number(sample),
        Number(clock),
      ]),
    )
    this.cache.clear()
  }

  cached<Value>(key: unknown, make: () => Value): Value {
    if (!this.cache.has(key)) this.cache.set(key, make())
    return this.cache.get(key) as Value
  }

  forget(key: unknown): void {
    this.cache.delete(key)
  }

  close(): void {
    this.closed = true
    this.file.close()
  }
}
