import { choiceLabel, isOverride } from '../../../core/desk/day/choice'
import { placedAmounts, type Placed } from '../../../core/desk/day/placed'
import { nameKey } from '../../../core/problem/names'
import type { OutputRow } from '../../files/write-table'
import type { Context } from '../context'
import { listMachines, namerOf } from '../data/machines'
import type { StoredEvent } from '../today/stored-events'
import { localStamp } from '../today/working-date'
import { foldDay, type LoggedDay } from './days'
import { conditionOf, type Filter } from './filter'

// The first seven are the columns by which the file imports again.
const HEADER =
  'day,job,type,quantity,option,machine,load,status,assigned at,recommended,overridden,reason,why,policy,model,guard'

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

  const rows = new Map<number, OutputRow[]>()
  const decisions = new Map<number, StoredEvent>()
  for (const { id, label } of days) {
    const { events, state } = foldDay(store, id, nameOf)
    for (const { event } of events) if (event.kind === 'carried') rows.delete(event.job)
    const stored = new Map(events.map((record) => [record.event, record]))
    for (const placed of [...state.placed.values()].sort((a, b) => a.sequence - b.sequence)) {
      const decided = placed.decision && stored.get(placed.decision)
      if (decided) decisions.set(placed.number, decided)
      if (wanted.has(placed.number) && onMachine(placed))
        rows.set(placed.number, jobRows(label, placed, decisions.get(placed.number)))
    }
  }
  return [HEADER.split(','), ...[...rows.values()].flat()]
}

function jobRows(day: string, placed: Placed, decided: StoredEvent | undefined): OutputRow[] {
  const { job, choice, done, moved, moveReason } = placed
  const decision = decided?.event.kind === 'assigned' ? decided.event : undefined
  const option = typeof choice === 'number' ? job.options[choice].name : 'split'
  const status = done ? 'done' : moved ? 'moved' : placed.decision ? 'assigned' : 'carried over'
  return placedAmounts(placed).map(({ machine, load }) => [
    ...[day, job.id, job.type, job.quantity, option, machine, Number(load.toPrecision(12)), status],
    decided && localStamp(new Date(decided.at)),
    decision && choiceLabel(job, decision.recommended),
    decision && (isOverride({ ...decision, choice }) ? 'yes' : 'no'),
    ...[moveReason ?? decision?.reason, decision?.why, decided?.policy, decided?.model, decided?.guard],
  ])
}
