import type { RunTimeEdit } from '../../../core/estimate/run-times'
import { InputError } from '../../../core/problem/input-error'
import { nameKey } from '../../../core/problem/names'
import type { Transaction } from '../../store/store'
import { putMachines } from './machine-rows'
import { machineNamer } from './machines'
import { listEdits, readRunTimes } from './run-times'

export type CellEdit = Omit<RunTimeEdit, 'type'>

/** Lays the edits over the user's earlier ones for that type. A new machine joins the list. */
export function editRunTimes(transaction: Transaction, type: string, edits: readonly CellEdit[]): void {
  const isOfType = (other: { type: string }): boolean => nameKey(other.type) === nameKey(type)
  const times = readRunTimes(transaction).types.find(isOfType)
  const earlier = listEdits(transaction, machineNamer(transaction)).filter(isOfType)
  const timed = new Set(times?.cells.map(({ machine }) => machine))

  for (const edit of edits) {
    const [{ after: machine }] = putMachines(transaction, [{ name: edit.machine }])
    const givesTime = edit.setup !== undefined || edit.rate !== undefined
    if (!givesTime && !times?.typical && !timed.has(machine.name))
      throw new InputError(
        `Nothing says how long "${type}" takes on "${machine.name}".`,
        'Give its time there.',
      )

    const before = earlier.find((each) => each.machine === machine.name)
    const allowed = edit.allowed ?? (givesTime || before?.allowed)
    transaction.run('REPLACE INTO run_time_edits VALUES (?, ?, ?, ?, ?, ?)', [
      ...[before?.id ?? null, times?.type ?? type, machine.name],
      ...[edit.setup ?? before?.setup ?? null, edit.rate ?? before?.rate ?? null],
      allowed === undefined ? null : Number(allowed),
    ])
  }
}

/** Takes back the user's edits of one cell, or of the whole type. */
export function resetRunTimes(transaction: Transaction, type: string, machine?: string): void {
  for (const edit of listEdits(transaction, machineNamer(transaction)))
    if (nameKey(edit.type) === nameKey(type) && (machine === undefined || edit.machine === machine))
      transaction.run('DELETE FROM run_time_edits WHERE id = ?', [edit.id])
}
