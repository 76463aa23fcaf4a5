import { groupBy } from '../../../../core/problem/group-by'
import { InputError } from '../../../../core/problem/input-error'
import type { ShiftRow } from '../../../../core/problem/shop'
import type { Transaction } from '../../../store/store'
import { machineNamer } from '../machines'
import { enteredSettings, saveShopSettings, withPresentMachines } from '../shop-settings'
import { keyOf, layOver, meaningOf, type ShopRow, type ShopRows } from './tables'

/** Lays a file's shifts or changeovers over the shop's, and keeps what they replace. */
export function importShopRows(
  transaction: Transaction,
  importId: number,
  brought: ShopRows,
  now: Date,
): void {
  const present: ShopRow[] = enteredSettings(transaction)[brought.table]
  const keys = new Set(brought.rows.map(keyOf))
  transaction.run('INSERT INTO shop_imports VALUES (?, ?, ?)', [
    importId,
    JSON.stringify(brought),
    JSON.stringify(present.filter((row) => keys.has(keyOf(row)))),
  ])
  saveShopSettings(transaction, { [brought.table]: layOver(present, brought.rows) }, now)
}

export function saveSuggestedShifts(transaction: Transaction, importId: number, shifts: ShiftRow[]): void {
  if (shifts.length)
    transaction.run('INSERT INTO suggested_shifts VALUES (?, ?)', [importId, JSON.stringify(shifts)])
}

/** Puts back what an import replaced, if it had such rows. What the user has changed since stays as they left it. */
export function undoShopRows(transaction: Transaction, importId: number, now: Date): void {
  transaction.run('DELETE FROM suggested_shifts WHERE import_id = ?', [importId])
  const [own, ...later] = transaction.all<{
    import_id: number
    file: string
    brought: string
    replaced: string
  }>(
    'SELECT shop_imports.*, file FROM shop_imports JOIN imports ON id = import_id WHERE id >= ? ORDER BY id',
    [importId],
  )
  if (own?.import_id !== importId) return
  const nameOf = machineNamer(transaction)
  const byKey = (rows: ShopRow[]): Map<string, ShopRow[]> => groupBy(withPresentMachines(rows, nameOf), keyOf)
  const { table, rows }: ShopRows = JSON.parse(own.brought)
  const brought = byKey(rows)
  for (const { file, brought: text } of later.toReversed()) {
    const other: ShopRows = JSON.parse(text)
    if (other.table === table && [...byKey(other.rows).keys()].some((key) => brought.has(key)))
      throw new InputError(`The later import of "${file}" builds on this one.`, 'Undo that one first.')
  }

  const replaced = byKey(JSON.parse(own.replaced))
  const restored = [...byKey(enteredSettings(transaction)[table])].flatMap(([key, present]) =>
    meaningOf(present) === meaningOf(brought.get(key) ?? []) ? (replaced.get(key) ?? []) : present,
  )
  saveShopSettings(transaction, { [table]: restored }, now)
  transaction.run('DELETE FROM shop_imports WHERE import_id = ?', [importId])
}
