import { logDays } from '../../../core/estimate/job-timer'
import type { LogRow } from '../../../core/problem/work-log'
import { dayOf, jobsOf, type Day } from '../../../core/problem/day'
import { InputError } from '../../../core/problem/input-error'
import type { Job } from '../../../core/problem/job'
import { Network } from '../../../core/routing/network'
import type { PastRequest } from './batches/batch'
import { DayContents } from './day-contents'
import type { History } from './history'
import { linksOf } from './machines'

/**
 * The days as they would be run now: logs on the present run times, requests over the present links,
 * and no option on a retired machine. A job that is left with no option is left out.
 */
export function daysOfHistory(history: History): Day[] {
  const contents = new DayContents(history)
  const network = new Network(linksOf(history.machines))
  const retired = new Set(history.retired.map(({ name }) => name))

  const days = new Map<string, Day>()
  const logged: LogRow[] = []
  for (const stored of history.days) {
    const { label } = stored
    const content = contents.of(stored)
    if (content.kind === 'log')
      for (const row of content.rows) logged.push(Object.assign(row, { day: label }))
    else if (content.kind === 'options') days.set(label, withoutMachines(content.day, retired))
    else
      days.set(
        label,
        dayOf(
          label,
          content.requests.flatMap((request) => routed(request, network)),
        ),
      )
  }
  for (const day of logDays(logged, history.runTimes, history.available)) days.set(day.label, day)
  return history.days.flatMap(({ label }) => days.get(label) ?? []).filter(({ ids }) => ids.length > 0)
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

function routed(request: PastRequest, network: Network): Job[] {
  const optionsOver = (paths?: string[][]): Job['options'] => {
    try {
      return network.optionsFor({ ...request, paths })
    } catch (error) {
      // The request was sound when it was imported, so a link that it needs has been retired since.
      if (error instanceof InputError) return []
      throw error
    }
  }
  const options = request.paths?.length ? request.paths.flatMap((path) => optionsOver([path])) : optionsOver()
  return options.length ? [{ id: request.id, options }] : []
}
