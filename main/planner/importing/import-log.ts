import type { Tally } from '../../../core/intake/overlay'
import { InputError } from '../../../core/problem/input-error'
import type { Layout } from '../../../core/tables/choices'
import type { Reader, Transaction } from '../../store/store'
import type { Context } from '../context'
import { changeData, reviseHistory } from '../data/change-data'
import { matchMachinesToDays, saveMachine, type MachineChange } from '../data/machine-rows'
import { listMachines, type StoredMachine } from '../data/machines'
import { deleteRates } from '../data/rates'
import { undoShopRows } from '../data/shop/imported-rows'

export interface ImportRecord extends Tally {
  id: number
  /** Milliseconds since 1970. */
  at: number
  file: string
  sheet: string | null
  layout: Layout
  /** Rows with problems, which the user agreed to leave out. */
  skipped: number
}

/** Latest first, each with the number of past days that it still has a part in. */
export function listImports(reader: Reader): (ImportRecord & { days: number })[] {
  return reader.all(
    `SELECT id, at, file, sheet, layout, added, changed, same, skipped, coalesce(days, 0) AS days FROM imports
     LEFT JOIN (SELECT import_id, count(*) AS days FROM day_parts GROUP BY import_id) ON import_id = id
     ORDER BY id DESC`,
  )
}

/** Ids are never used twice, so a stale "Undo" cannot hit another import. */
export function nextImportId(reader: Reader): number {
  return 1 + (reader.get<{ seq: number }>("SELECT seq FROM sqlite_sequence WHERE name = 'imports'")?.seq ?? 0)
}

export function recordImport(
  transaction: Transaction,
  record: ImportRecord,
  changes?: MachineChange[],
): void {
  const { id, at, file, sheet, layout, added, changed, same, skipped } = record
  transaction.run('INSERT INTO imports VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)', [
    ...[id, at, file, sheet, layout, added, changed, same, skipped],
    changes ? JSON.stringify(changes) : null,
  ])
}

export async function undoImport(context: Context, id: number): Promise<void> {
  const row = context.store.get<{ machine_changes: string | null }>(
    'SELECT machine_changes FROM imports WHERE id = ?',
    [id],
  )
  if (!row) throw new InputError('That import has been undone already.', 'Nothing more needs doing.')
  const forget = (transaction: Transaction): void => {
    undoShopRows(transaction, id, context.now())
    transaction.run('DELETE FROM imports WHERE id = ?', [id])
  }
  if (row.machine_changes === null)
    return reviseHistory(context, { kind: 'undo-import', importId: id }, forget)

  const changes: MachineChange[] = JSON.parse(row.machine_changes)
  changeData(context, (transaction) => {
    requireLatest(transaction, id, changes)
    restoreMachines(transaction, changes)
    deleteRates(transaction, id)
    forget(transaction)
  })
}

function requireLatest(reader: Reader, id: number, changes: MachineChange[]): void {
  const touched = new Set(changes.map(({ after }) => after.id))
  const later = reader.all<{ file: string; machine_changes: string }>(
    'SELECT file, machine_changes FROM imports WHERE id > ? AND machine_changes IS NOT NULL ORDER BY id DESC',
    [id],
  )
  for (const { file, machine_changes: text } of later)
    if ((JSON.parse(text) as MachineChange[]).some(({ after }) => touched.has(after.id)))
      throw new InputError(`The later import of "${file}" builds on this one.`, 'Undo that one first.')
}

/** What the user has changed since the import stays as they left it. */
function restoreMachines(transaction: Transaction, changes: MachineChange[]): void {
  const machines = new Map(listMachines(transaction).map((machine) => [machine.id, machine]))
  for (const { before, after } of changes) {
    const now = machines.get(after.id)
    if (!now) continue
    const untouched = (key: keyof StoredMachine): boolean =>
      JSON.stringify(now[key]) === JSON.stringify(after[key])
    const was = before ?? { ...after, capacity: 1, backlog: 0, ends: null, family: undefined, listed: false }
    if (
      (['name', 'formerNames', 'capacity', 'backlog', 'retired', 'ends', 'family'] as const).every(untouched)
    )
      saveMachine(transaction, was)
    else if (before)
      saveMachine(transaction, {
        ...now,
        capacity: (untouched('capacity') ? was : now).capacity,
        backlog: (untouched('backlog') ? was : now).backlog,
        family: (untouched('family') ? was : now).family,
      })
  }
  matchMachinesToDays(transaction)
}
