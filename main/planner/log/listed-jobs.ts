import { placedAmounts } from '../../../core/allocation/desk/day-state'
import { choiceLabel, isOverride } from '../../../core/events/choice'
import { logRows, type LogColumns } from '../../../core/export/log-table'
import { withoutFloatNoise } from '../../../core/problem/float-noise'
import { nameKey } from '../../../core/problem/names'
import { gathered, mapped, type Sliced } from '../../../core/problem/sliced'
import type { OutputRow } from '../../files/write-table'
import type { Reader } from '../../store/store'
import type { Context } from '../context'
import { listMachines, namerOf, type Namer } from '../data/machines'
import { localStamp } from '../events/working-day'
import type { DayJob, Decision, Decisions, DayJobLine } from './day-job'
import { foldDay, type LoggedDay } from './days'
import { conditionOf, type Filter } from './entries'
import { jobsOfDay } from './shop-day'

type Line = DayJobLine & Pick<DayJob, 'recommended'>

const OWN_COLUMNS: LogColumns<Line> = {
  status: ({ status }) => status,
  'assigned at': ({ decided }) => decided && localStamp(new Date(decided.at)),
  recommended: ({ recommended }) => recommended,
  overridden: ({ isOverridden }) => (isOverridden === undefined ? undefined : isOverridden ? 'yes' : 'no'),
  reason: ({ moveReason, decided }) => moveReason ?? decided?.event.reason,
  why: ({ decided }) => decided?.event.why,
  policy: ({ decided }) => decided?.policy,
  model: ({ decided }) => decided?.model,
  guard: ({ decided }) => decided?.guard,
}

/** A day's jobs, split by whether the export lists them under it. The others went on to a later day. */
export interface ListedDay extends LoggedDay {
  listed: DayJob[]
  carriedOn: DayJob[]
}

/** Each job once, under the last of these days on which it stood. Every sheet counts its jobs from this. */
export function* listJobs(context: Context, days: readonly LoggedDay[]): Sliced<ListedDay[]> {
  const [nameOf, decisions] = [namerOf(listMachines(context.store)), new Map() as Decisions]
  const all: ListedDay[] = []
  for (const day of days) {
    const { jobs, takenOver = [] } = day.clock
      ? { jobs: yield* jobsOfDay(context, day, decisions) }
      : yield* jobsOfAllocationDay(context.store, day, nameOf, decisions)
    const [last, numbers] = [all.at(-1), new Set(takenOver)]
    if (last) {
      // On the clock, and in switching to it or from it, every unfinished job goes on.
      const goesOn = (job: DayJob): boolean =>
        day.clock || last.clock ? !job.isDone : numbers.has(job.number)
      last.carriedOn = last.listed.filter(goesOn)
      last.listed = last.listed.filter((job) => !goesOn(job))
    }
    all.push({ ...day, listed: jobs, carriedOn: [] })
  }
  return all
}

/** A row for each machine that a job loads. A search or a group keeps the jobs that have a matching event. */
export function* allocationRows(
  { store }: Context,
  days: readonly ListedDay[],
  filter: Filter,
): Sliced<OutputRow[]> {
  const machines = listMachines(store)
  const { where, values } = conditionOf({ ...filter, machine: undefined }, machines)
  const matching = store.all<{ job: number }>(`SELECT DISTINCT job FROM events WHERE ${where}`, values)
  const wanted = filter.search.trim() || filter.group ? new Set(matching.map(({ job }) => job)) : undefined
  const key = filter.machine && nameKey(namerOf(machines)(filter.machine))
  const jobs = days
    .flatMap(({ listed }) => listed)
    .filter(
      ({ number, lines }) =>
        (wanted?.has(number) ?? true) && lines.some(({ machine }) => !key || nameKey(machine) === key),
    )
  const byJob = yield* mapped(jobs, ({ lines, recommended }) =>
    lines.map((line): Line => ({ recommended, ...line })),
  )
  const lines = byJob.flat()
  const table = yield* gathered(logRows(lines, OWN_COLUMNS))
  if (!days.some(({ clock }) => clock)) return table
  return table.map((row, at) => [...row, at === 0 ? 'assumed' : lines[at - 1].assumed])
}

/** The jobs of a day without a clock, and the numbers of those that it took over from the day before. */
function* jobsOfAllocationDay(
  reader: Reader,
  { id, label }: LoggedDay,
  nameOf: Namer,
  decisions: Decisions,
): Sliced<{ jobs: DayJob[]; takenOver: number[] }> {
  const { events, state } = yield* foldDay(reader, id, nameOf)
  yield
  const stored = new Map(events.map((record) => [record.event, record]))
  const inOrder = [...state.placed.values()].sort((a, b) => a.sequence - b.sequence)
  const jobs = yield* mapped(inOrder, (placed): DayJob => {
    const { number, job, choice, done, moved, moveReason, decision } = placed
    if (decision) decisions.set(number, stored.get(decision) as Decision)
    const decided = decisions.get(number)
    const shared: Omit<DayJobLine, 'machine' | 'load'> = {
      day: label,
      job,
      option: typeof choice === 'number' ? job.options[choice].name : 'split',
      status: done ? 'done' : moved ? 'moved' : decision ? 'assigned' : 'carried over',
      decided,
      isOverridden: decided && isOverride({ ...decided.event, choice }),
      moveReason,
    }
    return {
      number,
      isDone: done,
      isCarried: !decision,
      recommended: decided && choiceLabel(job, decided.event.recommended),
      lines: placedAmounts(placed).map(({ machine, load }) => ({
        machine,
        load: withoutFloatNoise(load),
        ...shared,
      })),
    }
  })
  return { jobs, takenOver: events.flatMap(({ event }) => (event.kind === 'carried' ? event.job : [])) }
}
