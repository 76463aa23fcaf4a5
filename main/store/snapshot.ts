import { randomBytes } from 'node:crypto'
import { HEAD_BYTES } from './journal-format'
import { formatOf } from './migrations'
import { blankSeal, sealInBackground, sealNow, type Seal } from './seal'
import type { MemoryDatabase } from './sqlite'

/** "LDLN", in the field that SQLite keeps for telling one program's files from another's. */
export const APPLICATION_ID = 0x4c444c4e
export const FIRST_SEALED_FORMAT = 2

/** The whole workspace as one SQLite file. */
export interface Snapshot {
  bytes: Buffer
  /** The journal's head when it was taken. */
  head: string
  /** Missing only in format 1. */
  seal?: Seal
}

export function newHead(): string {
  return randomBytes(HEAD_BYTES).toString('hex')
}

export function headOf(database: MemoryDatabase): string {
  return database.all<{ head: string }>('SELECT head FROM snapshot')[0].head
}

export function snapshotOf(database: MemoryDatabase, head: string): Snapshot {
  if (formatOf(database) < FIRST_SEALED_FORMAT) {
    database.all('REPLACE INTO snapshot (id, head) VALUES (1, ?)', [head])
    return { bytes: database.export(), head }
  }
  const { bytes, at } = exportUnsealed(database, head)
  return { bytes, head, seal: sealNow(bytes, at) }
}

/** Copies the database at once, and leaves the main thread free while the copy is hashed. */
export async function snapshotInBackground(database: MemoryDatabase, head: string): Promise<Snapshot> {
  const { bytes, at } = exportUnsealed(database, head)
  return { bytes, head, seal: await sealInBackground(bytes, at) }
}

function exportUnsealed(database: MemoryDatabase, head: string): { bytes: Buffer; at: number } {
  const blank = blankSeal()
  database.all('REPLACE INTO snapshot (id, head, seal) VALUES (1, ?, ?)', [head, blank])
  const bytes = database.export()
  return { bytes, at: bytes.indexOf(blank) }
}
