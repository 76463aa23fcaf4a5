import { createHash } from 'node:crypto'
import { mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { basename, extname, join } from 'node:path'
import { InputError } from '../../core/problem/input-error'
import { replaceInBackground } from './background-write'
import { backupName, isOfHead, parseBackupName, type BackupName, type BackupReason } from './backup-name'
import { wentBack } from './clock-watch'
import { discardFile, errorCode, replaceFile } from './disk'
import { explained, explainingDisk } from './disk-fault'
import type { Snapshot } from './snapshot'

export interface Backup extends BackupName {
  bytes: number
  /** True if the clock was set back between the backup before it and this one. */
  clockWentBack: boolean
}

const KEEP_NEWEST = 8
const KEEP_DAYS = 14

/** One workspace's backups, each an ordinary workspace file, in a folder of their own under `root`. */
export class Backups {
  readonly folder: string

  constructor(root: string, workspace: string) {
    const place = createHash('sha256').update(workspace).digest('hex').slice(0, 8)
    this.folder = join(root, `${basename(workspace, extname(workspace))}-${place}`)
  }

  /** The last one made comes first, whatever the clock said. */
  list(): Backup[] {
    return this.fileNames()
      .flatMap((id) => parseBackupName(id) ?? [])
      .sort((a, b) => b.sequence - a.sequence || b.time.localeCompare(a.time))
      .map((name, index, names) => ({
        ...name,
        bytes: statSync(join(this.folder, name.id)).size,
        clockWentBack:
          index + 1 < names.length && wentBack(new Date(names[index + 1].time), new Date(name.time)),
      }))
  }

  /** When the last backup was made, if the folder can be read and has one. */
  latestTime(): Date | undefined {
    try {
      const [newest] = this.list()
      return newest && new Date(newest.time)
    } catch {
      return undefined
    }
  }

  isCurrent(head: string): boolean {
    const [newest] = this.list()
    return newest !== undefined && isOfHead(newest.id, head)
  }

  add({ bytes, head }: Omit<Snapshot, 'seal'>, reason: BackupReason, now: Date): void {
    explainingDisk(this.folder, () => replaceFile(this.nextPath(head, reason, now), bytes))
    this.rotate()
  }

  async addInBackground({ bytes, head }: Snapshot, now: Date, signal: AbortSignal): Promise<void> {
    signal.throwIfAborted()
    try {
      await replaceInBackground(this.nextPath(head, 'routine', now), bytes, signal)
    } catch (error) {
      throw explained(this.folder, error)
    }
    this.rotate()
  }

  read(id: string): Buffer {
    if (!this.list().some((backup) => backup.id === id))
      throw new InputError('That backup is no longer there.', 'Choose another from the list.')
    return explainingDisk(id, () => readFileSync(join(this.folder, id)))
  }

  private fileNames(): string[] {
    try {
      return readdirSync(this.folder)
    } catch (error) {
      if (['ENOENT', 'ENOTDIR'].includes(errorCode(error) ?? '')) return []
      throw explained(this.folder, error)
    }
  }

  private nextPath(head: string, reason: BackupReason, now: Date): string {
    mkdirSync(this.folder, { recursive: true, mode: 0o700 })
    return join(this.folder, backupName((this.list()[0]?.sequence ?? 0) + 1, now, reason, head))
  }

  private rotate(): void {
    const days = new Set<string>()
    const kept = new Set<string>()
    this.list().forEach(({ id, time, reason }, age) => {
      const day = time.slice(0, 10)
      const lastOfRecentDay = !days.has(day) && days.size < KEEP_DAYS
      days.add(day)
      if (age < KEEP_NEWEST || lastOfRecentDay || reason === 'upgrade') kept.add(id)
    })
    for (const id of this.fileNames())
      if (parseBackupName(id.replace(/\.(saving|updating)$/, '')) && !kept.has(id))
        discardFile(join(this.folder, id))
  }
}
