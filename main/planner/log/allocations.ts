import { choiceLabel, isOverride } from '../../../core/desk/day/choice'
import type { AssignedEvent } from '../../../core/desk/day/events'
import { placedAmounts, type Placed } from '../../../core/desk/day/placed'
import { logTable, type LogColumns, type LogLine } from '../../../core/export/log-table'
import { nameKey } from '../../../core/problem/names'
import type { OutputRow } from '../../files/write-table'
import type { Context } from '../context'
import { listMachines, namerOf } from '../data/machines'
import type { StoredEvent } from '../today/stored-events'
import { localStamp } from '../today/working-date'
import { foldDay, type LoggedDay } from './days'
import { conditionOf, type Filter } from './filter'

interface Allocation extends LogLine {
  placed: Placed
  /** The event that placed it, on this day or an earlier one. */
  decided?: StoredEvent
  decision?: AssignedEvent
}

const OWN_COLUMNS: LogColumns<Allocation> = {
  status: ({ placed: { done, moved, decision } }) =>
    done ? 'done' : moved ? 'moved' : decision ? 'assigned' : 'carried over',
  'assigned at': ({ decided }) => decided && localStamp(new Date(decided.at)),
  recommended: ({ placed, decision }) => decision && choiceLabel(placed.job, decision.recommended),
  overridden: ({ placed: { choice }, decision }) =>
    decision && (isOverride({ ...decision, choice }) ? 'yes' : 'no'),
  reason: ({ placed, decision }) => placed.moveReason ?? decision?.reason,
  why: ({ decision }) => decision?.why,
  policy: ({ decided }) => decided?.policy,
  model: ({ decided }) => decided?.model,
  guard: ({ decided }) => decided?.guard,
}

/**
 * Each job once, as it last stood within the days: a row for each machine that it loads. A search
 * or a group keeps the jobs that have a matching event.
 */
export function allocationRows({ store }: Context, days: readonly LoggedDay[], filter: Filter): OutputRow[] {
  const machines = listMachines(store)
  const nameOf = namerOf(machines)
  const { where, values } = conditionOf({ ...filter, machine: undefined }, machines)
  const matching = store.all<{ job: number }>(`SELECT DISTINCT job FROM events WHERE ${where}`, values)
  const wanted = new Set(matching.map(({ job }) => job))
  const onMachine = (placed: Placed): boolean =>
    placedAmounts(placed).some(
      ({ machine }) => nameKey(machine) === nameKey(nameOf(filter.machine ?? machine)),
    )

  const rows = new Map<number, Allocation[]>()
  const decisions = new Map<number, StoredEvent>()
  for (const { id, label } of days) {
    const { events, state } = foldDay(store, id, nameOf)
    for (const { event } of events) if (event.kind === 'carried') rows.delete(event.job)
    const stored = new Map(events.map((record) => [record.event, record]))
    for (const placed of [...state.placed.values()].sort((a, b) => a.sequence - b.sequence)) {
      const decided = placed.decision && stored.get(placed.decision)
      if (decided) decisions.set(placed.number, decided)
      if (wanted.has(placed.number) && onMachine(placed))
        rows.set(placed.number, allocationsOf(label, placed, decisions.get(placed.number)))
    }
  }
  return logTable([...rows.values()].flat(), OWN_COLUMNS)
}

function allocationsOf(day: string, placed: Placed, decided: StoredEvent | undefined): Allocation[] {
  const { job, choice } = placed
  const decision = decided?.event.kind === 'assigned' ? decided.event : undefined
  const option = typeof choice === 'number' ? job.options[choice].name : 'split'
  return placedAmounts(placed).map(({ machine, load }) => {
    return { day, job, option, machine, load: Number(load.toPrecision(12)), placed, decided, decision }
  })
}
