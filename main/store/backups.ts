import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { basename, extname, join } from 'node:path'
import { InputError } from '../../core/problem/input-error'
import { replaceFile, timeStamp } from './disk'
import { explainingDisk } from './disk-fault'

export type BackupReason = 'routine' | 'upgrade' | 'restore'

export interface Backup {
  id: string
  /** ISO 8601. */
  time: string
  /** A routine backup, or one made just before an upgrade of the format or a restore. */
  reason: BackupReason
  bytes: number
}

const NAME = /^(\d{4})(\d\d)(\d\dT\d\d)(\d\d)(\d\d)(\d{3})Z-(routine|upgrade|restore)-[0-9a-f]+\.loadline$/
const KEEP_NEWEST = 8
const KEEP_DAYS = 14
const HEAD_DIGITS = 8

/** One workspace's backups, each an ordinary workspace file, in a folder of their own under `root`. */
export class Backups {
  private readonly folder: string

  constructor(root: string, workspace: string) {
    const place = createHash('sha256').update(workspace).digest('hex').slice(0, 8)
    this.folder = join(root, `${basename(workspace, extname(workspace))}-${place}`)
  }

  /** Newest first. */
  list(): Backup[] {
    if (!existsSync(this.folder)) return []
    const ids = readdirSync(this.folder).filter((id) => NAME.test(id))
    return ids
      .sort()
      .reverse()
      .map((id) => ({
        id,
        time: id.replace(NAME, '$1-$2-$3:$4:$5.$6Z'),
        reason: id.replace(NAME, '$7') as BackupReason,
        bytes: statSync(join(this.folder, id)).size,
      }))
  }

  isCurrent(head: string): boolean {
    return this.list()[0]?.id.endsWith(`-${head.slice(0, HEAD_DIGITS)}.loadline`) ?? false
  }

  add(snapshot: Uint8Array, head: string, reason: BackupReason, now: Date): void {
    const id = `${timeStamp(now)}-${reason}-${head.slice(0, HEAD_DIGITS)}.loadline`
    explainingDisk(this.folder, () => {
      mkdirSync(this.folder, { recursive: true, mode: 0o700 })
      replaceFile(join(this.folder, id), snapshot)
      this.rotate()
    })
  }

  read(id: string): Uint8Array {
    if (!this.list().some((backup) => backup.id === id))
      throw new InputError('That backup is no longer there.', 'Choose another from the list.')
    return explainingDisk(id, () => readFileSync(join(this.folder, id)))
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
    for (const id of readdirSync(this.folder))
      if (NAME.test(id.replace(/\.saving$/, '')) && !kept.has(id)) rmSync(join(this.folder, id))
  }
}
