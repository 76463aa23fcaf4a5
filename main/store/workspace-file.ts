import { statSync } from 'node:fs'
import { Backups, type BackupReason } from './backups'
import { encodeChange, type Step } from './change'
import { replaceFile } from './disk'
import { explainingDisk } from './disk-fault'
import type { Journal } from './journal'
import { loadWorkspace, type Storage } from './load-workspace'
import { Lock } from './lock'
import { snapshotOf } from './snapshot'
import type { MemoryDatabase } from './sqlite'
import type { Store } from './store'
import { Transactions } from './transactions'

// A snapshot is due when the journal reaches a share of the file, so its cost a change stays constant.
const JOURNAL_SHARE = 0.25
const SMALLEST_JOURNAL = 256 * 1024
const BACKUP_EVERY_MS = 3_600_000

interface FileListener {
  /** Something that the user should know, though nothing that they asked for failed. */
  onNotice(notice: string): void
  onRollback(): void
}

/** An open workspace: locked, in memory, and kept on disk as a snapshot and a journal. */
export class WorkspaceFile {
  readonly store: Store
  private readonly lock: Lock
  private readonly backups: Backups
  private readonly database: MemoryDatabase
  private readonly journal: Journal
  private readonly backupTimer: NodeJS.Timeout
  private snapshotTimer: NodeJS.Timeout | undefined
  private snapshotDueAt = SMALLEST_JOURNAL

  /** Makes the file if it is not there. */
  constructor(
    readonly path: string,
    private readonly storage: Storage,
    private readonly listener: FileListener,
  ) {
    this.backups = new Backups(storage.backupRoot, path)
    this.lock = explainingDisk(path, () => new Lock(path))
    try {
      const loaded = explainingDisk(path, () => loadWorkspace(path, storage, this.backups))
      this.database = loaded.database
      this.journal = loaded.journal
      if (loaded.notice) listener.onNotice(loaded.notice)
    } catch (error) {
      this.lock.release()
      throw error
    }
    this.store = new Transactions(this.database, {
      keep: (steps, commit) => this.keep(steps, commit),
      onRollback: () => listener.onRollback(),
    })
    this.snapshotDueAt = journalLimit(statSync(path).size)
    this.backUpIfChanged()
    this.backupTimer = setInterval(() => this.backUpIfChanged(), BACKUP_EVERY_MS).unref()
  }

  /** The whole workspace as one SQLite file. */
  bytes(): Uint8Array {
    return snapshotOf(this.database, this.journal.head)
  }

  backUp(reason: BackupReason): void {
    this.backups.add(this.bytes(), this.journal.head, reason, this.storage.now())
  }

  isWritable(): boolean {
    return this.lock.isHeld()
  }

  close(): void {
    clearInterval(this.backupTimer)
    clearTimeout(this.snapshotTimer)
    this.snapshot()
    this.backUpIfChanged()
    this.journal.close()
    this.lock.release()
    this.database.close()
  }

  private keep(steps: Step[], commit: () => void): void {
    this.lock.assertHeld()
    explainingDisk(this.path, () => this.journal.append(encodeChange(steps), commit))
    // After the answer has gone out, so that no decision waits for its own snapshot.
    if (this.journal.length >= this.snapshotDueAt)
      this.snapshotTimer ??= setTimeout(() => this.snapshot()).unref()
  }

  private snapshot(): void {
    this.snapshotTimer = undefined
    this.snapshotDueAt += journalLimit(0)
    this.warning('Your work is safe in the journal, but the workspace file could not be updated.', () => {
      if (this.journal.length) {
        const bytes = this.bytes()
        this.lock.assertHeld()
        replaceFile(this.path, bytes)
        this.snapshotDueAt = journalLimit(bytes.length)
      }
      if (this.lock.isHeld()) this.journal.remove()
    })
  }

  private backUpIfChanged(): void {
    this.warning('No backup could be made.', () => {
      if (!this.backups.isCurrent(this.journal.head)) this.backUp('routine')
    })
  }

  private warning(consequence: string, action: () => void): void {
    try {
      explainingDisk(this.path, action)
    } catch (error) {
      this.listener.onNotice(`${consequence} ${(error as Error).message}`)
    }
  }
}

function journalLimit(snapshotBytes: number): number {
  return Math.max(SMALLEST_JOURNAL, snapshotBytes * JOURNAL_SHARE)
}
