import { familyFinder } from '../../../../core/estimate/families'
import type { RunTimes } from '../../../../core/estimate/run-times'
import { InputError } from '../../../../core/problem/input-error'
import { nameKey } from '../../../../core/problem/names'
import type { ChangeoverRow } from '../../../../core/problem/shop'
import type { Reader, Transaction } from '../../../store/store'
import { listMachines } from '../machines'
import { orderTypes } from '../run-time-views'
import { enteredSettings } from '../shop-settings'
import { deleteTypeEdit } from '../type-edits'
import { changeoverKey } from './tables'

export interface ChangeoversView {
  rows: ChangeoverRow[]
  /** What the work logs suggest, where the table has no row of its own. */
  suggested: ChangeoverRow[]
  /** A type without a family is a family of its own. */
  types: { type: string; family: string | null }[]
  /** Every family that a type or a machine has. */
  families: string[]
}

export function viewChangeovers(reader: Reader, table: RunTimes): ChangeoversView {
  const { changeovers: rows } = enteredSettings(reader)
  const familyOf = familyFinder(table.families)
  const types = orderTypes(table).map((type) => ({ type, family: familyOf(type) ?? null }))
  const names = [
    ...types.map(({ type, family }) => family ?? type),
    ...listMachines(reader).flatMap(({ family }) => family ?? []),
  ]
  const families = [...new Map(names.map((name) => [nameKey(name), name])).values()]
  return { rows, suggested: suggestedChangeovers(rows, table), types, families }
}

export function suggestedChangeovers(rows: readonly ChangeoverRow[], table: RunTimes): ChangeoverRow[] {
  const keys = new Set(rows.map(changeoverKey))
  return (table.changeovers ?? []).filter((row) => !keys.has(changeoverKey(row)))
}

/** Adds a row, or puts it in the place of `replacing`. It never overwrites another row unasked. */
export function withChangeover(
  rows: readonly ChangeoverRow[],
  row: ChangeoverRow,
  replacing?: Omit<ChangeoverRow, 'minutes'>,
): ChangeoverRow[] {
  if (row.from && nameKey(row.from) === nameKey(row.to ?? ''))
    throw new InputError(
      `There is no changeover from "${row.from}" to itself.`,
      'Name two families. A time that every job takes belongs in its setup, under Run times.',
    )
  const others = replacing ? withoutChangeover(rows, replacing) : rows
  const twin = others.find((other) => changeoverKey(other) === changeoverKey(row))
  if (twin)
    throw new InputError(
      `This changeover is in the table already, with ${twin.minutes} min.`,
      'Edit that row instead.',
    )
  return [...others, row]
}

export function withoutChangeover(
  rows: readonly ChangeoverRow[],
  gone: Omit<ChangeoverRow, 'minutes'>,
): ChangeoverRow[] {
  return rows.filter((row) => changeoverKey(row) !== changeoverKey(gone))
}

/** It counts for orders that come from now on, and for past days at the next training. */
export function setFamily(transaction: Transaction, type: string, family: string | null): void {
  deleteTypeEdit(transaction, 'family_edits', type)
  transaction.run('INSERT INTO family_edits VALUES (?, ?)', [type, family])
}
