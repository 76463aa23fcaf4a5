import { accessSync, constants, existsSync, readFileSync, rmSync } from 'node:fs'
import { InputError } from '../../core/problem/input-error'
import type { Backups } from './backups'
import { replaceFile, temporaryPathOf } from './disk'
import type { Journal } from './journal'
import { formatOf, migrate } from './migrations'
import { recover } from './recovery'
import { APPLICATION_ID, loadSnapshot, newHead, snapshotOf } from './snapshot'
import { MemoryDatabase, type Sqlite } from './sqlite'

export interface Storage {
  sqlite: Sqlite
  migrations: readonly string[]
  /** Holds a folder of backups for each workspace. */
  backupRoot: string
  now(): Date
}

export interface Loaded {
  database: MemoryDatabase
  journal: Journal
  notice?: string
}

/** Reads a locked workspace, or makes it, and brings it up to date with its journal and the format. */
export function loadWorkspace(path: string, storage: Storage, backups: Backups): Loaded {
  if (!existsSync(path)) replaceFile(path, emptySnapshot(storage))
  const database = loadSnapshot(storage.sqlite, readFileSync(path), path, storage.migrations.length)
  try {
    accessSync(path, constants.W_OK)
    rmSync(temporaryPathOf(path), { force: true })
    const loaded = { database, ...recover(database, path, storage.now()) }
    if (formatOf(database) < storage.migrations.length) upgrade(path, loaded, storage, backups)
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
    return snapshotOf(database, newHead())
  } finally {
    database.close()
  }
}

function upgrade(path: string, { database, journal }: Loaded, storage: Storage, backups: Backups): void {
  const before = snapshotOf(database, journal.head)
  backups.add(before, journal.head, 'upgrade', storage.now())
  try {
    migrate(database, storage.migrations)
  } catch (error) {
    throw new InputError(
      `The workspace could not be upgraded to format ${storage.migrations.length} (${(error as Error).message}).`,
      'It has not been changed: open it with the Loadline that saved it.',
      { file: path },
    )
  }
  // A journal's statements fit only the format that they were written for, so it is folded in first.
  if (journal.length) replaceFile(path, before)
  journal.remove()
  journal.head = newHead()
  replaceFile(path, snapshotOf(database, journal.head))
}
