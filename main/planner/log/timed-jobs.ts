import { z } from 'zod'
import { timedWorkList } from '../../../core/desk/reports/work-lists'
import { mapped, type Sliced } from '../../../core/problem/sliced'
import type { Context } from '../context'
import { machineNamer } from '../data/machines'
import { nameSchema, numberSchema } from '../events/inputs'
import { searchText } from '../events/stored-events'
import { scheduleOf } from './shop-day'
import { loggedDays } from './days'

export const timedJobsSchema = z.object({
  day: numberSchema,
  machine: nameSchema.optional(),
  search: z.string().max(200).default(''),
  offset: z.int().min(0).default(0),
  limit: z.int().min(1).max(1000).default(100),
})

export interface TimedJobs {
  total: number
  /** What the whole day has at all, so that a table can leave out the other columns. */
  has: { steps: boolean; due: boolean; changeovers: boolean }
  jobs: (ReturnType<typeof timedWorkList>[number] & { machine: string })[]
}

/** A day's jobs as they stand, or stood at its closing, earliest first. Null for a day without a clock. */
export function* timedJobs(
  context: Context,
  { day, machine, search, offset, limit }: z.output<typeof timedJobsSchema>,
): Sliced<TimedJobs | null> {
  const logged = loggedDays(context.store).find(({ id, clock }) => id === day && clock)
  if (!logged) return null
  const schedule = yield* scheduleOf(context, logged)
  const lists = yield* mapped(schedule.setting.machines, ({ name }) =>
    timedWorkList(schedule, name).map((job) => ({ ...job, machine: name })),
  )
  const all = lists.flat()
  const wanted = machine && machineNamer(context.store)(machine)
  const words = searchText(search).split(/\s+/).filter(Boolean)
  const isSought = ({ id, order, type, machine }: TimedJobs['jobs'][number]): boolean =>
    words.every((word) => searchText([id, order, type, machine].join(' ')).includes(word))
  const found = all
    .filter((job) => (!wanted || job.machine === wanted) && isSought(job))
    .sort((a, b) => (a.start ?? Infinity) - (b.start ?? Infinity) || a.number - b.number)
  return {
    total: found.length,
    has: {
      steps: all.some(({ step }) => step !== undefined),
      due: all.some(({ due }) => due !== undefined),
      changeovers: all.some(({ changeover }) => changeover > 0),
    },
    jobs: found.slice(offset, offset + limit),
  }
}
