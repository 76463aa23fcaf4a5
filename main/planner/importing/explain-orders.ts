import { JobTimer } from '../../../core/estimate/job-timer'
import type { RunTimes } from '../../../core/estimate/run-times'
import { outline, withChoiceOfMachines } from '../../../core/intake/meaning/outline'
import type { Understanding } from '../../../core/intake/meaning/understanding'
import { groupBy } from '../../../core/problem/group-by'
import type { TypedJob } from '../../../core/problem/work-log'
import { formatCount, formatNumber } from '../../../core/words/format'

/** Open orders as the jobs that they will become. `now` is the shop's wall time. */
export function explainOrders(
  rows: readonly TypedJob[],
  runTimes: RunTimes,
  now: number,
): Pick<Understanding, 'sentences' | 'samples'> {
  const timer = new JobTimer(runTimes)
  const jobs = rows.flatMap((row) =>
    timer.missingTimes(row)
      ? []
      : timer.jobs(row).map((job) => ({ ...withChoiceOfMachines(job), product: row.type })),
  )
  const orders = Array.from(
    groupBy(rows.entries(), ([at, { order }]) => order ?? at).values(),
    ([[, first]]) => first,
  )
  const types = new Set(rows.map(({ type }) => type)).size
  const overdue = orders.filter(({ due = Infinity }) => due < now).length
  const later = orders.filter(({ arrival = now }) => arrival > now).length
  const sentences = [
    `It holds ${formatCount(orders.length, 'open order')} of ${formatCount(types, 'type')}.`,
    jobs.length > rows.length && `Their routes make ${formatNumber(jobs.length, 0)} jobs of them.`,
    overdue > 0 &&
      `${formatCount(overdue, 'order is', 'orders are')} overdue already. If the file also lists finished orders, choose its column of statuses or filter its rows.`,
    later > 0 &&
      `${formatCount(later, 'order has', 'orders have')} yet to arrive, and on the clock will not be in the queue until then.`,
  ]
  return { sentences: sentences.filter((sentence) => sentence !== false), samples: outline(jobs, 0).samples }
}
