import { groupBy } from '../problem/group-by'
import { inOrderOfTime, namesAreUnique, type LogRow } from '../problem/work-log'

/** Steps that a file does not number are numbered 10, 20, 30, as shops do. */
export const STEP_SPACING = 10
/** A log is taken to follow orders when at least this share of its names have several operations. */
const FEWEST_WITH_STEPS = 0.25
/** An order runs once. A name that is back on this share of all days belongs to a new job each time. */
const DAILY = 0.5

/**
 * Where one name has several operations in turn, the name is an order and they are its steps. Gives the same jobs
 * in the same places, or the very list that it got if the log has steps already or follows no orders.
 */
export function withOperationSteps<Job extends LogRow>(jobs: readonly Job[]): readonly Job[] {
  if (jobs.some(({ step }) => step !== undefined) || namesAreUnique(jobs)) return jobs
  const orders = [...groupBy(jobs, ({ order, id }) => order ?? id)].filter(([name]) => name !== '')
  const several = orders.filter(([, steps]) => steps.some(({ type }) => type !== steps[0].type))
  if (several.length < Math.max(1, FEWEST_WITH_STEPS * orders.length) || namesRecur(jobs, several))
    return jobs

  const numbered = new Map<Job, Job>()
  for (const [order, steps] of several) {
    // The lines of an order for several products do not wait for one another.
    if (steps.some(({ product }) => product !== steps[0].product)) continue
    // An order that says what its jobs wait for needs no guess at it.
    if (steps.some(({ after }) => after !== undefined)) continue
    inOrderOfTime(steps).forEach((job, at) =>
      numbered.set(job, { ...job, order, step: STEP_SPACING * (at + 1) }),
    )
  }
  return numbered.size ? jobs.map((job) => numbered.get(job) ?? job) : jobs
}

/** Whether names such as J1, J2, J3 start again each day: most then come once a day, on most days. */
function namesRecur(jobs: readonly LogRow[], orders: [string, LogRow[]][]): boolean {
  const allDays = new Set(jobs.map(({ day }) => day)).size
  const daily = orders.filter(([, steps]) => {
    const days = new Set(steps.map(({ day }) => day)).size
    return days === steps.length && days > DAILY * allDays
  })
  return 2 * daily.length > orders.length
}
