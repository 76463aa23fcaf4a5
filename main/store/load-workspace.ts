import { accessSync, constants, existsSync, readFileSync } from 'node:fs'
import { InputError } from '../../core/problem/input-error'
import { backgroundPathOf } from './background-write'
import type { Backups } from './backups'
import { keepAside, removeFile, replaceFile, temporaryPathOf } from './disk'
import { journalPathOf, type Journal } from './journal'
import { ChecksumMismatch, loadSnapshot } from './load-snapshot'
import { formatOf, migrate } from './migrations'
import { recover } from './recovery'
import { SavedFile } from './saved-file'
import { APPLICATION_ID, headOf, newHead, snapshotOf } from './snapshot'
import { MemoryDatabase } from './sqlite'
import type { Storage } from './storage'

const LACKS_WORK =
  'This file lacks the latest work. It was copied while Loadline was still adding to it, or its journal was deleted. Check the end of the log, and use the original if you have it.'

export interface Loaded {
  database: MemoryDatabase
  journal: Journal
  file: SavedFile
  notices: string[]
}

export interface OpenOptions {
  /** Opens a file whose checksum does not match. */
  acceptAltered?: boolean
}

/** Reads a locked workspace, or makes it, and brings it up to date with its journal and the format. */
export function loadWorkspace(
  path: string,
  storage: Storage,
  backups: Backups,
  options: OpenOptions,
): Loaded {
  if (!existsSync(path)) replaceFile(path, emptySnapshot(storage))
  const { database, seal, altered } = loadSnapshot(readFileSync(path), path, storage)
  try {
    if (altered && !options.acceptAltered) throw new ChecksumMismatch(path)
    accessSync(path, constants.W_OK)
    for (const leftover of [
      temporaryPathOf(path),
      backgroundPathOf(path),
      temporaryPathOf(journalPathOf(path)),
    ])
      removeFile(leftover)

    const file = new SavedFile(path, { head: headOf(database), seal })
    const { journal, notice } = recover(database, path, storage.now())
    const loaded = { database, journal, file, notices: notice ? [notice] : [] }
    if (seal?.behind && journal.head === file.head) loaded.notices.push(LACKS_WORK)
    if (altered)
      loaded.notices.push(
        `This workspace was opened although its checksum did not match, so check the figures that matter. The file as it was found is kept as ${keepAside(path, 'altered', storage.now())}.`,
      )
    if (formatOf(database) < storage.migrations.length) upgrade(path, loaded, storage, backups)
    else if (altered) beginAnew(path, loaded, snapshotOf(database, journal.head).bytes)
    loaded.file.markBehind(journal.head !== loaded.file.head)
    return loaded
  } catch (error) {
    database.close()
    throw error
  }
}

function emptySnapshot({ sqlite, migrations }: Storage): Uint8Array {
  const database = new MemoryDatabase(sqlite)
  try {
    database.script(`PRAGMA application_id = ${APPLICATION_ID}`)
    migrate(database, migrations)
    return snapshotOf(database, newHead()).bytes
  } finally {
    database.close()
  }
}

function upgrade(path: string, loaded: Loaded, storage: Storage, backups: Backups): void {
  const before = snapshotOf(loaded.database, loaded.journal.head)
  backups.add(before, 'upgrade', storage.now())
  try {
    migrate(loaded.database, storage.migrations)
  } catch (error) {
    throw new InputError(
      `The workspace could not be upgraded to format ${storage.migrations.length} (${(error as Error).message}).`,
      'It has not been changed: open it with the Loadline that saved it.',
      { file: path },
    )
  }
  beginAnew(path, loaded, before.bytes)
}

/**
 * Saves a database that was changed outside the journal, under a new head. The journal's statements fit only
 * what they were written for, so `folded`, which includes them, is saved first.
 */
function beginAnew(path: string, loaded: Loaded, folded: Uint8Array): void {
  const { database, journal } = loaded
  if (journal.length) replaceFile(path, folded)
  journal.dropUpTo(journal)
  journal.head = newHead()
  const snapshot = snapshotOf(database, journal.head)
  replaceFile(path, snapshot.bytes)
  loaded.file = new SavedFile(path, snapshot)
}
