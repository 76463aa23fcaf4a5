import type { LabelledDay } from '../../../core/intake/day-content'
import { timeDays } from '../../../core/intake/time-days'
import { dayOf, jobsOf, type Day } from '../../../core/problem/day'
import type { Job } from '../../../core/problem/job'
import { DayContents } from './day-contents'
import type { History } from './history'
import { linksOf } from './machines'
import { byDate } from './past-days'

/**
 * The days as they would be run now: logs on the present run times, requests over the present links,
 * and no option on a retired machine. A job that is left with no option is left out. Unless `clock`
 * is given, a log's days are for the clock if some job has one of its fields.
 */
export function daysOfHistory(history: History, clock?: boolean): Day[] {
  const { runTimes, available, machines } = history
  const contents = new DayContents(history)
  const retired = new Set(history.retired.map(({ name }) => name))
  const days = history.days.map((stored): LabelledDay => {
    const content = contents.of(stored)
    // The few measured times of a closed day are no record of all its work, as those of a log are.
    return [
      stored.label,
      content.kind === 'options'
        ? { ...content, day: { ...withoutMachines(content.day, retired), recordedLoads: [] } }
        : content,
    ]
  })
  const places = new Map(history.days.map(({ label }, d) => [label, d]))
  return timeDays(days, { runTimes, available, clock, links: linksOf(machines) }).sort(
    (a, b) => byDate(a, b) || (places.get(a.label) ?? 0) - (places.get(b.label) ?? 0),
  )
}

function withoutMachines(day: Day, gone: Set<string>): Day {
  if (!day.machines.some((name) => gone.has(name))) return day
  const jobs = function* (): Generator<Job> {
    for (const job of jobsOf(day)) {
      const options = job.options.filter(({ amounts }) => amounts.every(({ machine }) => !gone.has(machine)))
      const recorded = options.indexOf(job.options[job.recorded ?? -1])
      if (options.length) yield { ...job, options, recorded: recorded < 0 ? undefined : recorded }
    }
  }
  return dayOf(day.label, jobs())
}
