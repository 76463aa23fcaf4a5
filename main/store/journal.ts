import { closeSync, constants, fsyncSync, ftruncateSync, openSync, rmSync, statSync } from 'node:fs'
import { retryWhileBusy, syncFolderOf, writeAll } from './disk'
import { headAfter, journalHeader, journalRecord } from './journal-format'

/** Not "-journal", which SQLite's own tools would take for theirs. */
export function journalPathOf(workspace: string): string {
  return `${workspace}.journal`
}

/** The changes since the last snapshot. Its file exists only while there are some. */
export class Journal {
  private descriptor: number | undefined

  constructor(
    private readonly workspace: string,
    public head: string,
    public length: number,
  ) {}

  /** Puts the change on disk and then commits it; if either fails, the journal is as it was. */
  append(change: Buffer, commit: () => void): void {
    const head = headAfter(this.head, change)
    const record = journalRecord(head, change)
    const bytes = this.length ? record : Buffer.concat([journalHeader(this.head), record])
    const descriptor = (this.descriptor ??= this.open())
    try {
      writeAll(descriptor, bytes, this.length)
      fsyncSync(descriptor)
      commit()
    } catch (error) {
      ftruncateSync(descriptor, this.length)
      fsyncSync(descriptor)
      throw error
    }
    this.head = head
    this.length += bytes.length
  }

  /** Call once a snapshot holds every change. */
  remove(): void {
    this.close()
    retryWhileBusy(() => rmSync(journalPathOf(this.workspace), { force: true }))
    this.length = 0
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor)
    this.descriptor = undefined
  }

  private open(): number {
    const path = journalPathOf(this.workspace)
    const { mode } = statSync(this.workspace)
    const descriptor = retryWhileBusy(() => openSync(path, constants.O_WRONLY | constants.O_CREAT, mode))
    try {
      ftruncateSync(descriptor, this.length)
      syncFolderOf(path)
    } catch (error) {
      closeSync(descriptor)
      throw error
    }
    return descriptor
  }
}
