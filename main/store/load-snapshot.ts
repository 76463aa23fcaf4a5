import { InputError } from '../../core/problem/input-error'
import { checkHeader, damagedInside } from './file-header'
import { migrate } from './migrations'
import { readSeal, type Seal } from './seal'
import { FIRST_SEALED_FORMAT, headOf } from './snapshot'
import { MemoryDatabase } from './sqlite'
import type { Storage } from './storage'

/** The file is sound as a database, but is not what Loadline wrote. It can be opened if the user insists. */
export class ChecksumMismatch extends InputError {
  constructor(file: string) {
    super(
      'The file is not as Loadline saved it: its checksum does not match. It was damaged, or edited with another program, and any value in it may be wrong.',
      'Restore a backup. If the change was meant, or no backup will do, open it all the same.',
      { file },
    )
  }
}

export interface LoadedSnapshot {
  database: MemoryDatabase
  seal?: Seal
  /** True if it should have a matching checksum, and has none. */
  altered: boolean
}

/** Refuses all but a sound workspace of a known format, and leaves a wrong checksum for the caller to judge. */
export function loadSnapshot(given: Uint8Array, file: string, storage: Storage): LoadedSnapshot {
  const bytes = Buffer.from(given.buffer, given.byteOffset, given.length)
  const seal = readSeal(bytes)
  const format = checkHeader(bytes, file, storage.migrations.length, seal === 'broken')
  const altered = seal === 'broken' || (seal === 'absent' && format >= FIRST_SEALED_FORMAT)
  let database: MemoryDatabase | undefined
  try {
    // sql.js would write into a Buffer that it is given, but copies a plain array.
    database = new MemoryDatabase(
      storage.sqlite,
      new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length),
    )
    const sound = altered
      ? passes(database, 'integrity_check') && hasEveryColumn(database, storage, format)
      : passes(database, 'quick_check')
    if (sound && headOf(database))
      return { database, seal: typeof seal === 'string' ? undefined : seal, altered }
  } catch {
    // SQLite reports some damage by throwing, and some in the check's answer.
  }
  database?.close()
  throw damagedInside(file)
}

function passes(database: MemoryDatabase, check: 'quick_check' | 'integrity_check'): boolean {
  return database.get<Record<string, string>>(`PRAGMA ${check}(1)`)?.[check] === 'ok'
}

/** A file that lacks one would open, and then fail on some later screen. */
function hasEveryColumn(database: MemoryDatabase, { sqlite, migrations }: Storage, format: number): boolean {
  const model = new MemoryDatabase(sqlite)
  try {
    migrate(model, migrations.slice(0, format))
    const present = new Set(columnsOf(database))
    return columnsOf(model).every((column) => present.has(column))
  } finally {
    model.close()
  }
}

function columnsOf(database: MemoryDatabase): string[] {
  return database
    .all<{ name: string }>(
      `SELECT tables.name || '.' || columns.name AS name
       FROM sqlite_schema AS tables, pragma_table_info(tables.name) AS columns WHERE tables.type = 'table'`,
    )
    .map(({ name }) => name)
}
