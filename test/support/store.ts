import { cpSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import type { Storage } from '../../main/store/load-workspace'
import { workspaceTables } from '../../main/store/schema/workspace'
import { loadSqlite } from '../../main/store/sqlite'
import type { SqlValue, Store } from '../../main/store/store'
import { WorkspaceFile } from '../../main/store/workspace-file'
import { temporaryFolder } from './planner'

export const NOTES_FORMAT = `${workspaceTables}; CREATE TABLE notes (id INTEGER PRIMARY KEY, note)`
const sqlite = await loadSqlite()

export const addNote = (store: Store, note: SqlValue) =>
  store.write((transaction) => transaction.run('INSERT INTO notes (note) VALUES (?)', [note]))

export const notesOf = (store: Store) =>
  store.all<{ note: SqlValue }>('SELECT note FROM notes ORDER BY id').map(({ note }) => note)

/** A place for a workspace with one table, `notes`. What `open` gives is closed when the test ends. */
export function notesWorkspace(folder = temporaryFolder()) {
  const path = join(folder, 'notes.loadline')
  const notices: string[] = []
  let ticks = 0
  const storage: Storage = {
    sqlite,
    migrations: [NOTES_FORMAT],
    backupRoot: temporaryFolder(),
    now: () => new Date(Date.UTC(2026, 2, 2, 9, 0, ticks++)),
  }
  const listener = { onNotice: (notice: string) => void notices.push(notice), onRollback() {} }
  return {
    folder,
    path,
    journal: `${path}.journal`,
    storage,
    notices,
    files: () => readdirSync(folder).sort(),
    open(migrations = storage.migrations) {
      const file = new WorkspaceFile(path, { ...storage, migrations }, listener)
      onTestFinished(() => void (file.isWritable() && file.close()))
      return file
    },
    /** A copy of the folder as a crash at this moment would leave it, less the lock. */
    crashed() {
      const copy = temporaryFolder()
      cpSync(folder, copy, { recursive: true, filter: (source) => !source.endsWith('.lock') })
      return notesWorkspace(copy)
    },
  }
}
