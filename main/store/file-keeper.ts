import { existsSync, readFileSync } from 'node:fs'
import { replaceInBackground } from './background-write'
import { keepAside, replaceFile } from './disk'
import { journalPathOf, type Journal } from './journal'
import { parseJournal } from './journal-format'
import type { Loaded } from './load-workspace'
import type { Lock } from './lock'
import { SavedFile } from './saved-file'
import { snapshotInBackground, snapshotOf } from './snapshot'
import type { MemoryDatabase } from './sqlite'

// The journal is emptied when it reaches a share of the file, which bounds the time that a recovery takes.
// Until then it stays even though the file is up to date, so that it can also be applied to the last backup.
const JOURNAL_SHARE = 0.25
const SMALLEST_JOURNAL = 256 * 1024

interface Surroundings {
  now(): Date
  onNotice(notice: string): void
}

/** Keeps a workspace's file and journal true to the database in memory. Its methods throw the disk's errors. */
export class FileKeeper {
  private readonly database: MemoryDatabase
  private readonly journal: Journal
  private file: SavedFile
  private background = new AbortController()

  constructor(
    private readonly path: string,
    private readonly lock: Lock,
    loaded: Loaded,
    private readonly surroundings: Surroundings,
  ) {
    this.database = loaded.database
    this.journal = loaded.journal
    this.file = loaded.file
  }

  get isBehind(): boolean {
    return this.file.head !== this.journal.head
  }

  get journalIsLong(): boolean {
    return this.journal.length >= Math.max(SMALLEST_JOURNAL, this.file.bytes * JOURNAL_SHARE)
  }

  /** Must succeed before a change is appended. */
  secureJournal(): void {
    this.assertLocked()
    if (this.journal.isInPlace()) return
    this.journal.writeAgain()
    this.surroundings.onNotice(
      'The journal beside this workspace was deleted or changed while in use. Loadline has written it again, with every change. Leave the files beside an open workspace alone.',
    )
  }

  /** A journal is of no use without the file that it continues, so a file that has gone is written at once. */
  secureFile(): void {
    if (this.file.isInPlace()) this.file.markBehind(this.isBehind)
    else this.updateNow()
  }

  /** Only the copying of the database holds up the main thread. */
  async updateInBackground(): Promise<void> {
    if (!this.isBehind) return
    const { signal } = this.background
    const place = { head: this.journal.head, length: this.journal.length }
    const journalWasLong = this.journalIsLong
    try {
      this.assertLocked()
      const snapshot = await snapshotInBackground(this.database, place.head)
      await replaceInBackground(this.path, snapshot.bytes, signal, (rename) => {
        this.assertLocked()
        if (!this.file.isInPlace()) return this.updateNow()
        rename()
        this.file = new SavedFile(this.path, snapshot)
        this.file.markBehind(this.isBehind)
      })
      if (journalWasLong && !signal.aborted) this.journal.dropUpTo(place)
    } catch (error) {
      if (!signal.aborted) throw error
    }
  }

  /** Leaves one file that holds everything. */
  updateNow(): void {
    this.background.abort()
    this.background = new AbortController()
    this.assertLocked()
    const inPlace = this.file.isInPlace()
    if (this.isBehind || !inPlace) {
      const { now, onNotice } = this.surroundings
      const aside = !inPlace && existsSync(this.path) ? keepAside(this.path, 'altered', now()) : undefined
      const snapshot = snapshotOf(this.database, this.journal.head)
      replaceFile(this.path, snapshot.bytes, this.file.mode)
      this.file = new SavedFile(this.path, snapshot)
      if (!inPlace)
        onNotice(
          `The workspace's file was ${aside ? 'changed by another program' : 'deleted or moved'} while it was open. Loadline has written it again, with all your work.${aside ? ` The changed file is kept as ${aside}.` : ''}`,
        )
    }
    if (this.journal.length || existsSync(journalPathOf(this.path))) this.journal.dropUpTo(this.journal)
  }

  /** Reads the disk to see where the latest change could be had from after a crash. */
  findWork(): 'file' | 'journal' | undefined {
    try {
      if (!this.file.readsBack()) return undefined
      if (!this.isBehind) return 'file'
      const { heads } = parseJournal(readFileSync(journalPathOf(this.path)))
      return heads.includes(this.file.head) && heads.includes(this.journal.head) ? 'journal' : undefined
    } catch {
      return undefined
    }
  }

  private assertLocked(): void {
    this.lock.assertHeld(() => this.file.isInPlace())
  }
}
