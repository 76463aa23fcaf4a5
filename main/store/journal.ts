import { closeSync, constants, fstatSync, fsyncSync, ftruncateSync, openSync, statSync } from 'node:fs'
import { modeOf, removeFile, replaceFile, retryWhileBusy, syncFolderOf, writeAll } from './disk'
import { headAfter, journalHeader, journalRecord } from './journal-format'

/** Not "-journal", which SQLite's own tools would take for theirs. */
export function journalPathOf(workspace: string): string {
  return `${workspace}.journal`
}

export interface JournalPlace {
  head: string
  length: number
}

/** The latest changes. Its file exists only while there are some. */
export class Journal implements JournalPlace {
  length: number
  private readonly path: string
  private descriptor: number | undefined
  /** What the file should hold, from which it can be written again. */
  private parts: Buffer[]

  constructor(
    private readonly workspace: string,
    public head: string,
    onDisk: Buffer = Buffer.alloc(0),
  ) {
    this.path = journalPathOf(workspace)
    this.parts = [onDisk]
    this.length = onDisk.length
  }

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
      // An empty journal is not watched, so the next change must open it by name again.
      if (this.length === 0) this.close()
      throw error
    }
    this.head = head
    this.length += bytes.length
    this.parts.push(bytes)
  }

  /** False once the file has been deleted, replaced or cut. Writes to a deleted file succeed, and are lost. */
  isInPlace(): boolean {
    if (this.length === 0) return true
    const named = statSync(this.path, { bigint: true, throwIfNoEntry: false })
    if (named?.size !== BigInt(this.length)) return false
    return this.descriptor === undefined || named.ino === fstatSync(this.descriptor, { bigint: true }).ino
  }

  writeAgain(): void {
    this.replaceWith(Buffer.concat(this.parts))
  }

  /** Call once a snapshot holds every change up to that place. */
  dropUpTo({ head, length }: JournalPlace): void {
    if (length < this.length)
      return this.replaceWith(
        Buffer.concat([journalHeader(head), Buffer.concat(this.parts).subarray(length)]),
      )
    this.close()
    retryWhileBusy(() => removeFile(this.path))
    this.parts = []
    this.length = 0
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor)
    this.descriptor = undefined
  }

  private replaceWith(bytes: Buffer): void {
    this.close()
    replaceFile(this.path, bytes, modeOf(this.workspace))
    this.parts = [bytes]
    this.length = bytes.length
  }

  private open(): number {
    const flags = constants.O_WRONLY | constants.O_CREAT
    const descriptor = retryWhileBusy(() => openSync(this.path, flags, modeOf(this.workspace)))
    try {
      ftruncateSync(descriptor, this.length)
      syncFolderOf(this.path)
    } catch (error) {
      closeSync(descriptor)
      throw error
    }
    return descriptor
  }
}
