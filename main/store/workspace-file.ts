import type { BackupReason } from './backup-name'
import { Backups } from './backups'
import { encodeChange, type Step } from './change'
import { ClockWatch } from './clock-watch'
import { explained, explainingDisk } from './disk-fault'
import { FileKeeper } from './file-keeper'
import { loadWorkspace, type Loaded, type OpenOptions } from './load-workspace'
import { Lock } from './lock'
import { RoutineBackups } from './routine-backups'
import { snapshotOf } from './snapshot'
import type { Storage } from './storage'
import type { Store } from './store'
import { Transactions } from './transactions'
import { UpdateSchedule } from './update-schedule'

/** How soon a file, folder or clock that was meddled with is noticed while nobody changes anything. */
const INSPECT_EVERY_MS = 3_000

export interface FileListener {
  /** Something that the user should know, though nothing that they asked for failed. */
  onNotice(notice: string): void
  onTroubleChange(): void
  onRollback(): void
}

/** An open workspace: locked, in memory, and kept on disk as a snapshot and a journal. */
export class WorkspaceFile {
  readonly store: Store
  /** Why the file cannot be kept up to date and where the work is, for as long as that lasts. */
  trouble: string | undefined
  private readonly lock: Lock
  private readonly loaded: Loaded
  private readonly keeper: FileKeeper
  private readonly backups: RoutineBackups
  private readonly clock: ClockWatch
  private readonly inspection: NodeJS.Timeout
  private readonly updates = new UpdateSchedule(() => this.update())
  /** The fault behind `trouble`, and whether it came from writing the file or from merely checking it. */
  private fault: { message: string; inUpdate: boolean } | undefined

  /** Makes the file if it is not there. */
  constructor(
    readonly path: string,
    private readonly storage: Storage,
    private readonly listener: FileListener,
    options: OpenOptions = {},
  ) {
    const backups = new Backups(storage.backupRoot, path)
    this.clock = new ClockWatch(backups.latestTime())
    this.lock = explainingDisk(path, () => new Lock(path))
    try {
      this.loaded = explainingDisk(path, () => loadWorkspace(path, storage, backups, options))
    } catch (error) {
      this.lock.release()
      throw error
    }
    const [{ now }, { onNotice }] = [storage, listener]
    this.keeper = new FileKeeper(path, this.lock, this.loaded, { now, onNotice })
    this.backups = new RoutineBackups(backups, this.loaded, now, onNotice)
    this.store = new Transactions(this.loaded.database, {
      keep: (steps, commit) => this.keep(steps, commit),
      onRollback: () => listener.onRollback(),
      updateFile: () => this.updates.now(),
    })
    for (const notice of this.loaded.notices) onNotice(notice)
    this.checkClock()
    this.backups.makeIfChanged()
    if (this.keeper.isBehind) this.updates.afterPause()
    this.inspection = setInterval(() => this.inspect(), INSPECT_EVERY_MS).unref()
  }

  /** The whole workspace as one SQLite file. */
  bytes(): Uint8Array {
    return snapshotOf(this.loaded.database, this.loaded.journal.head).bytes
  }

  backUp(reason: BackupReason): void {
    this.backups.make(reason)
  }

  isWritable(): boolean {
    return this.lock.isHeld()
  }

  close(): void {
    clearInterval(this.inspection)
    this.updates.stop()
    this.backups.stop()
    try {
      this.keeper.updateNow()
    } catch (error) {
      const outcome = this.whereWorkIs() ?? 'The latest work could not be saved anywhere, and may be lost.'
      this.listener.onNotice(`${this.messageOf(error)} ${outcome}`)
    }
    // Another Loadline that has taken over makes its own backups, which must stay the newest.
    if (this.isWritable()) this.backups.makeIfChanged()
    this.loaded.journal.close()
    this.lock.release()
    this.loaded.database.close()
  }

  private keep(steps: Step[], commit: () => void): void {
    explainingDisk(this.path, () => {
      this.keeper.secureJournal()
      this.loaded.journal.append(encodeChange(steps), commit)
    })
    try {
      this.keeper.secureFile()
    } catch (error) {
      this.report(error, false)
    }
    this.checkClock()
    // While updates fail, one at every change would only slow the desk down.
    if (this.keeper.journalIsLong && !this.trouble) void this.updates.now()
    else this.updates.afterPause()
  }

  private inspect(): void {
    this.checkClock()
    try {
      this.keeper.secureJournal()
      this.keeper.secureFile()
      if (this.fault?.inUpdate === false) {
        this.recover()
        void this.updates.now()
      }
    } catch (error) {
      if (this.messageOf(error) !== this.fault?.message) this.report(error, false)
    }
  }

  private async update(): Promise<boolean> {
    try {
      await this.keeper.updateInBackground()
      if (this.fault?.inUpdate) this.recover()
      return true
    } catch (error) {
      this.report(error, true)
      return false
    }
  }

  private report(error: unknown, inUpdate: boolean): void {
    const message = this.messageOf(error)
    const outcome = this.whereWorkIs() ?? 'The latest work is not on any disk: save a copy before you close.'
    this.fault = { message, inUpdate: inUpdate && this.isWritable() }
    this.trouble = `${message} ${outcome}`
    this.listener.onTroubleChange()
  }

  private recover(): void {
    this.fault = this.trouble = undefined
    this.listener.onTroubleChange()
  }

  /** Says only what it has just read back from the disk. */
  private whereWorkIs(): string | undefined {
    const found = this.keeper.findWork()
    if (found === 'file') return 'The file holds all the work done here.'
    if (found === 'journal') return 'Your work is safe in the journal beside the file: keep the two together.'
    return this.backups.holdLatest()
      ? 'All the work done here is in a backup, which you can restore.'
      : undefined
  }

  private messageOf(error: unknown): string {
    return (explained(this.path, error) as Error).message
  }

  private checkClock(): void {
    const notice = this.clock.noticeAt(this.storage.now())
    if (notice) this.listener.onNotice(notice)
  }
}
