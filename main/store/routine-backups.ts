import { isOfHead, type BackupReason } from './backup-name'
import type { Backups } from './backups'
import type { Loaded } from './load-workspace'
import { readSeal } from './seal'
import { snapshotInBackground, snapshotOf } from './snapshot'

const BACKUP_EVERY_MS = 3_600_000

/** The backups of an open workspace. Only `make` throws: a routine backup that fails is a notice. */
export class RoutineBackups {
  private readonly timer = setInterval(() => void this.makeInBackground(), BACKUP_EVERY_MS).unref()
  private readonly stopping = new AbortController()

  constructor(
    private readonly backups: Backups,
    private readonly source: Pick<Loaded, 'database' | 'journal'>,
    private readonly now: () => Date,
    private readonly onNotice: (notice: string) => void,
  ) {}

  make(reason: BackupReason): void {
    this.backups.add(snapshotOf(this.source.database, this.source.journal.head), reason, this.now())
  }

  makeIfChanged(): void {
    try {
      if (!this.backups.isCurrent(this.source.journal.head)) this.make('routine')
    } catch (error) {
      this.warn(error)
    }
  }

  /** Whether a backup holds the latest change and reads back whole. One is made if need be. */
  holdLatest(): boolean {
    try {
      const found = (): boolean =>
        this.backups
          .list()
          .some(
            ({ id }) =>
              isOfHead(id, this.source.journal.head) && typeof readSeal(this.backups.read(id)) !== 'string',
          )
      if (found()) return true
      this.make('routine')
      return found()
    } catch {
      return false
    }
  }

  stop(): void {
    clearInterval(this.timer)
    this.stopping.abort()
  }

  private async makeInBackground(): Promise<void> {
    const { database, journal } = this.source
    const { signal } = this.stopping
    try {
      if (this.backups.isCurrent(journal.head)) return
      await this.backups.addInBackground(
        await snapshotInBackground(database, journal.head),
        this.now(),
        signal,
      )
    } catch (error) {
      if (!signal.aborted) this.warn(error)
    }
  }

  private warn(error: unknown): void {
    this.onNotice(`No backup could be made. ${(error as Error).message}`)
  }
}
