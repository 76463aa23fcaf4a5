import { InputError } from '../../../../core/problem/input-error'
import { nameKey } from '../../../../core/problem/names'
import type { Reader, Transaction } from '../../../store/store'
import type { Context } from '../../context'
import { changeHistory } from '../change-data'
import { saveMachine } from '../machine-rows'
import { listMachines, machineNamer, type StoredMachine } from '../machines'
import { listEdits } from '../run-times'
import { saveRevision } from '../save-revision'
import { enteredSettings, saveShopSettings } from '../shop-settings'
import { layOver, type ShopRow } from './tables'

export interface Merge {
  /** The ids of the machine that is given up, and of the one that takes its names. */
  id: number
  into: number
}

/**
 * Makes one machine of two. Past days, models and today's jobs name machines, and so follow the names. Run times
 * are estimated again from the rows of both. Where both have a setting, that of the machine that stays holds.
 */
export async function mergeMachines(context: Context, merge: Merge): Promise<void> {
  await changeHistory(
    context,
    (history) => {
      const { merged } = pairOf(context.store, merge)
      const others = (machines: StoredMachine[]): StoredMachine[] =>
        machines.filter(({ id }) => id !== merge.id && id !== merge.into)
      return context.runTask('data.revise', {
        history: {
          ...history,
          machines: [...others(history.machines), merged],
          retired: others(history.retired),
        },
        change: { kind: 'machines-merged' },
      })
    },
    (transaction, revision) => {
      const { gone, kept, merged } = pairOf(transaction, merge)
      dropClashingTimes(transaction, gone.name, kept.name)
      mergeShopRows(transaction, gone.name, kept.name, context.now())
      transaction.run('DELETE FROM machines WHERE id = ?', [gone.id])
      saveMachine(transaction, merged)
      saveRevision(transaction, revision)
    },
  )
  context.notify('today')
}

export function pairOf(
  reader: Reader,
  { id, into }: Merge,
): Record<'gone' | 'kept' | 'merged', StoredMachine> {
  const machines = listMachines(reader)
  const [gone, kept] = [id, into].map((wanted) => machines.find((machine) => machine.id === wanted))
  if (!gone || !kept) throw new InputError('One of the two is no longer in the list.', 'Choose them again.')
  if (gone === kept) throw new InputError(`"${gone.name}" cannot be merged with itself.`, 'Choose another.')
  if (gone.ends || kept.ends)
    throw new InputError('Links cannot be merged, since each joins two nodes.', 'Retire one of them.')
  const merged = {
    ...kept,
    formerNames: [...kept.formerNames, ...gone.formerNames, gone.name],
    family: kept.family ?? gone.family,
    retired: kept.retired && gone.retired,
    listed: true,
  }
  return { gone, kept, merged }
}

function dropClashingTimes(transaction: Transaction, gone: string, kept: string): void {
  const nameOf = machineNamer(transaction)
  const rates = transaction.all<{ id: number; type: string; machine: string }>(
    "SELECT rowid AS id, type || char(9) || coalesce(step, '') AS type, machine FROM rates",
  )
  for (const [table, rows] of [
    ['run_time_edits', listEdits(transaction, nameOf)],
    ['rates', rates],
  ] as const) {
    const timed = new Set(
      rows.flatMap(({ type, machine }) => (nameOf(machine) === kept ? nameKey(type) : [])),
    )
    for (const { id, type, machine } of rows)
      if (nameOf(machine) === gone && timed.has(nameKey(type)))
        transaction.run(`DELETE FROM ${table} WHERE rowid = ?`, [id])
  }
}

function mergeShopRows(transaction: Transaction, gone: string, kept: string, now: Date): void {
  const { shifts, changeovers } = enteredSettings(transaction)
  if (![...shifts, ...changeovers].some(({ machine }) => machine === gone)) return
  const merged = <Row extends ShopRow>(rows: Row[]): Row[] =>
    layOver(
      rows.flatMap((row) => (row.machine === gone ? { ...row, machine: kept } : [])),
      rows.filter(({ machine }) => machine !== gone),
    )
  saveShopSettings(transaction, { shifts: merged(shifts), changeovers: merged(changeovers) }, now)
}
