import { tokenOf } from '../../../../core/events/token'
import type { Job } from '../../../../core/problem/job'
import { nameKey } from '../../../../core/problem/names'
import { atOnce } from '../../../../core/problem/sliced'
import type { Context } from '../../context'
import { machineNamer } from '../../data/machines'
import { foldDay, loggedDays } from '../../log/days'

/** An export may go on listing a job for so many closed days without its coming back as a new one. */
const DAYS_REMEMBERED = 14

const printsByDay = (): Map<string, Set<string>> => new Map()

function printOf({ id, type, options }: Job): string {
  return tokenOf([nameKey(id), type, type === undefined && options])
}

/** Tells whether all of these jobs, by id and type, had machines on a day without a clock that is now closed. */
export function closedJobFinder(context: Context): (jobs: readonly Job[]) => boolean {
  const { store } = context
  const cache = context.cached(printsByDay)
  const days = loggedDays(store)
    .filter(({ open, clock }) => !open && !clock)
    .slice(-DAYS_REMEMBERED)
    .map(({ id }) => {
      // A day that was opened again and closed again has more events.
      const key = JSON.stringify(store.get('SELECT day, max(id) FROM events WHERE day = ?', [id]))
      const prints =
        cache.get(key) ??
        new Set(
          Array.from(atOnce(foldDay(store, id, machineNamer(store))).state.placed.values(), ({ job }) =>
            printOf(job),
          ),
        )
      return [key, prints] as const
    })
  cache.clear()
  for (const [key, prints] of days) cache.set(key, prints)
  return (jobs) => jobs.map(printOf).every((print) => days.some(([, prints]) => prints.has(print)))
}
