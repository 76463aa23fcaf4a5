import { randomBytes } from 'node:crypto'
import { InputError } from '../../core/problem/input-error'
import { HEAD_BYTES } from './journal-format'
import { MemoryDatabase, type Sqlite } from './sqlite'

/** "LDLN", in the field that SQLite keeps for telling one program's files from another's. */
export const APPLICATION_ID = 0x4c444c4e
const SQLITE_MAGIC = 'SQLite format 3\0'
const HEADER_BYTES = 100
const RESTORE = 'Restore a backup, or open another workspace. The file has not been changed.'

export function newHead(): string {
  return randomBytes(HEAD_BYTES).toString('hex')
}

/** The journal's head when this snapshot was taken. */
export function headOf(database: MemoryDatabase): string {
  return database.all<{ head: string }>('SELECT head FROM snapshot')[0].head
}

export function snapshotOf(database: MemoryDatabase, head: string): Uint8Array {
  database.all('REPLACE INTO snapshot (id, head) VALUES (1, ?)', [head])
  return database.export()
}

/** Refuses all but a sound workspace whose format is no newer than `version`. */
export function loadSnapshot(
  sqlite: Sqlite,
  bytes: Uint8Array,
  file: string,
  version: number,
): MemoryDatabase {
  checkHeader(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), file, version)
  let database: MemoryDatabase | undefined
  try {
    // sql.js would write into a Buffer that it is given, but copies a plain array.
    database = new MemoryDatabase(sqlite, new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length))
    const check = database.get<{ quick_check: string }>('PRAGMA quick_check(1)')
    if (check?.quick_check === 'ok' && headOf(database)) return database
  } catch {
    // SQLite reports some damage by throwing, and some in the check's answer.
  }
  database?.close()
  throw new InputError('The workspace is damaged inside.', RESTORE, { file })
}

function checkHeader(bytes: Buffer, file: string, version: number): void {
  const refuse = (cause: string, remedy = RESTORE): never => {
    throw new InputError(cause, remedy, { file })
  }
  const foreign = (): never =>
    refuse(
      'This is not a Loadline workspace.',
      'Choose a .loadline file; spreadsheets come in through Import. The file has not been changed.',
    )
  if (!bytes.length) refuse('The file is empty.')
  if (!SQLITE_MAGIC.startsWith(bytes.toString('latin1', 0, SQLITE_MAGIC.length))) foreign()
  if (bytes.length < HEADER_BYTES) refuse('The file has been cut short.')
  if (bytes.readUInt32BE(68) !== APPLICATION_ID) foreign()

  const format = bytes.readUInt32BE(60)
  if (format > version)
    refuse(
      `A newer Loadline saved this workspace, in format ${format}; this one reads up to format ${version}.`,
      'Update Loadline. The file has not been changed.',
    )
  const pageBytes = bytes.readUInt16BE(16) === 1 ? 65_536 : bytes.readUInt16BE(16)
  const whole = pageBytes * bytes.readUInt32BE(28)
  if (bytes.length < whole)
    refuse(`The file has been cut short: it has ${bytes.length} of its ${whole} bytes.`)
}
