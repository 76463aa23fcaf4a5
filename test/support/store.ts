import { copyFileSync, cpSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import type { OpenOptions } from '../../main/store/load-workspace'
import { sealColumn } from '../../main/store/schema/seal'
import { workspaceTables } from '../../main/store/schema/workspace'
import { loadSqlite } from '../../main/store/sqlite'
import type { Storage } from '../../main/store/storage'
import type { SqlValue, Store } from '../../main/store/store'
import { WorkspaceFile } from '../../main/store/workspace-file'
import { temporaryFolder } from './planner'

/** As in a real workspace, the checksum comes with the second format. */
export const NOTES_FORMATS = [
  `${workspaceTables}; CREATE TABLE notes (id INTEGER PRIMARY KEY, note)`,
  sealColumn,
]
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
    migrations: NOTES_FORMATS,
    backupRoot: temporaryFolder(),
    now: () => new Date(Date.UTC(2026, 2, 2, 9, 0, ticks++)),
  }
  const listener = {
    onNotice: (notice: string) => void notices.push(notice),
    onTroubleChange() {},
    onRollback() {},
  }
  return {
    folder,
    path,
    journal: `${path}.journal`,
    storage,
    notices,
    files: () => readdirSync(folder).sort(),
    open(migrations = storage.migrations, options: OpenOptions = {}) {
      const file = new WorkspaceFile(path, { ...storage, migrations }, listener, options)
      const close = file.close.bind(file)
      let closed = false
      file.close = () => {
        if (!closed) close()
        closed = true
      }
      onTestFinished(() => file.close())
      return file
    },
    /** The file alone, as a backup program or an e-mail would take it. */
    copied() {
      const copy = notesWorkspace()
      copyFileSync(path, copy.path)
      return copy
    },
    /** A copy of the folder as a crash at this moment would leave it, less the lock. */
    crashed() {
      const copy = temporaryFolder()
      cpSync(folder, copy, { recursive: true, filter: (source) => !source.endsWith('.lock') })
      return notesWorkspace(copy)
    },
  }
}
