import { choiceLabel, isOverride } from '../../../core/events/choice'
import { placedAmounts } from '../../../core/allocation/desk/day-state'
import { withoutFloatNoise } from '../../../core/problem/float-noise'
import { mapped, type Sliced } from '../../../core/problem/sliced'
import type { Reader } from '../../store/store'
import type { Namer } from '../data/machines'
import type { Allocation, DayJob, Decision, Decisions } from './allocation'
import { foldDay, type LoggedDay } from './days'

/** The jobs of a day without a clock, and the numbers of those that it took over from the day before. */
export function* jobsOfLoadDay(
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
    const shared: Omit<Allocation, 'machine' | 'load'> = {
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
