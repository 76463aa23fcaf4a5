import { createHash } from 'node:crypto'
import type { Reader, Transaction } from '../../../store/store'

/** What came of one version of a file. */
export interface Receipt {
  /** Such as "3 added, 1 changed". */
  summary: string
  /** What was not applied, and where the times deserve doubt, in whole sentences. */
  notes: string[]
  /** The sheet that a person chose. */
  sheet?: string
  /** It was passed over, and none of it was taken in. */
  ignored?: true
  /** For a file that listed orders: when it was last written, in milliseconds since 1970. */
  listedAt?: number
  /** The next arrival that was still to come when the queue was assigned, on the shop's wall clock. */
  nextArrival?: number
  /** Its rows have no ids, and were named by their places. */
  unnamed?: true
  /** It reported work on orders that the desk did not have. */
  unmatched?: true
  /** Orders have come since, so it is to be read again. */
  again?: true
  /** The order that its last row added, where that row may have been cut short. */
  lastOrder?: { id: string; print: string }
}

interface LedgerEntry {
  name: string
  hash: string
  size: number
  at: number
  receipt: Receipt
}

/** A report waits this long for its order. An older one may be about an earlier order of the same id. */
const REPORTS_WAIT_MS = 24 * 3600 * 1000

export const hashOf = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex')

function entries(reader: Reader, condition: string, value: string | number): LedgerEntry[] {
  return reader
    .all<Omit<LedgerEntry, 'receipt'> & { receipt: string }>(`SELECT * FROM folder_files ${condition}`, [
      value,
    ])
    .map((row) => ({ ...row, receipt: JSON.parse(row.receipt) }))
}

export const entryNamed = (reader: Reader, name: string): LedgerEntry | undefined =>
  entries(reader, 'WHERE name = ?', name).at(0)

export const entryWithHash = (reader: Reader, hash: string): LedgerEntry | undefined =>
  entries(reader, `WHERE hash = ? AND receipt ->> 'ignored' IS NULL LIMIT 1`, hash).at(0)

/** Of the files that listed orders, the one that was written last. */
export const latestWithOrders = (reader: Reader): LedgerEntry | undefined =>
  entries(
    reader,
    `WHERE receipt ->> 'listedAt' >= ? ORDER BY receipt ->> 'listedAt' DESC, rowid DESC LIMIT 1`,
    0,
  ).at(0)

export const latestEntries = (reader: Reader, count: number): LedgerEntry[] =>
  entries(reader, 'ORDER BY at DESC, rowid DESC LIMIT ?', count)

export function saveEntry(transaction: Transaction, { name, hash, size, at, receipt }: LedgerEntry): void {
  transaction.run('REPLACE INTO folder_files VALUES (?, ?, ?, ?, ?)', [
    name,
    hash,
    size,
    at,
    JSON.stringify(receipt),
  ])
}

/** Marks the files whose reports may have come before their orders, and gives their names. */
export function recallEarlyReports(transaction: Transaction, now: number): string[] {
  const early = entries(transaction, `WHERE at > ? AND receipt ->> 'unmatched'`, now - REPORTS_WAIT_MS)
  for (const entry of early) saveEntry(transaction, { ...entry, receipt: { ...entry.receipt, again: true } })
  return early.map(({ name }) => name)
}
