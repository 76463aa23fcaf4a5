import { stepName, type RouteStep, type RunTimes, type Timing } from '../../../../core/estimate/run-times'
import { STEP_SPACING } from '../../../../core/estimate/operations'
import { InputError } from '../../../../core/problem/input-error'
import { nameKey } from '../../../../core/problem/names'
import type { Transaction } from '../../../store/store'
import { editRunTimes, resetRunTimes } from '../edit-run-times'
import { machineNamer } from '../machines'
import { readRunTimes } from '../run-times'
import { deleteTypeEdit } from '../type-edits'

/** A type without a route is one step, which its own row of run times goes on timing. */
function routeOf(table: RunTimes, name: string): { type: string; steps: RouteStep[] } {
  const isNamed = ({ type }: { type: string }): boolean => nameKey(type) === nameKey(name)
  const [route, times] = [table.routes?.find(isNamed), table.types.find(isNamed)]
  if (route) return route
  if (times) return { type: times.type, steps: [{ step: STEP_SPACING }] }
  throw new InputError(`There is no type "${name}".`, 'Add it, with the times of its first step.')
}

function saveRoute(transaction: Transaction, type: string, steps: readonly RouteStep[]): void {
  deleteTypeEdit(transaction, 'route_edits', type)
  const inOrder = steps.toSorted((a, b) => a.step - b.step)
  transaction.run('INSERT INTO route_edits VALUES (?, ?)', [type, JSON.stringify(inOrder)])
}

/** The step runs on the machines that get a time here, and on no other. */
export function addStep(
  transaction: Transaction,
  name: string,
  step: number,
  times: readonly (Timing & { machine: string })[],
): void {
  const { type, steps } = routeOf(readRunTimes(transaction), name)
  if (steps.some((other) => other.step === step))
    throw new InputError(
      `"${type}" has a step ${step} already.`,
      'Give the new step another number. Steps run from the lowest to the highest.',
    )
  const row = stepName(type, step)
  resetRunTimes(transaction, row)
  // A step that was removed leaves the times behind that a log or rates gave it.
  const timed = new Set(
    times
      .map(({ machine }) => machine)
      .map(machineNamer(transaction))
      .map(nameKey),
  )
  const left = readRunTimes(transaction).types.find((each) => nameKey(each.type) === nameKey(row))
  const barred = (left?.cells ?? []).flatMap(({ machine }) =>
    timed.has(nameKey(machine)) ? [] : { machine, allowed: false },
  )
  editRunTimes(transaction, row, [...times, ...barred])
  saveRoute(transaction, type, [...steps, { step }])
}

/** Its times stay in the table, since past days are timed by them. */
export function removeStep(transaction: Transaction, name: string, step: number): void {
  const { type, steps } = routeOf(readRunTimes(transaction), name)
  const kept = steps.filter((other) => other.step !== step)
  if (kept.length === steps.length)
    throw new InputError(`"${type}" has no step ${step}.`, 'It may have been removed already.')
  if (kept.length === 0)
    throw new InputError(`Step ${step} is the only step of "${type}".`, 'Add another step first.')
  saveRoute(transaction, type, kept)
}
