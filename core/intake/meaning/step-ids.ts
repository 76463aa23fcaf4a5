import { groupBy } from '../../problem/group-by'
import type { JobRecord } from '../../problem/job'
import { thinned } from '../../statistics/median'

const ORDER_AND_STEP = /^(.*\d.*?)\s*[-/._:#\s]\s*(\d{1,4})$/
/** The share of a file's names, or of its orders, that must fit. */
const NEARLY_ALL = 0.9
/** No route is longer. More numbers under one stem are a series of orders, as in 2026/0417. */
const MOST_STEPS = 40

type Named = JobRecord & { machine?: string; product?: string }
interface Split<Job> {
  job: Job
  order: string
  step: number
}

/**
 * The jobs with an order and a step each, if their names are made of the two, as 1181/0020 is. Names of that form
 * may also be a series or the lots of one order, so either the numbers must go in tens, as steps do, or each
 * number must stand for machines of its own.
 */
export function withStepsFromIds<Job extends Named>(jobs: readonly Job[]): Job[] | undefined {
  if (!thinned(jobs, 100).some(({ id }) => ORDER_AND_STEP.test(id))) return undefined
  const splits = jobs.flatMap((job): Split<Job>[] => {
    const [, order, step] = ORDER_AND_STEP.exec(job.id) ?? []
    return order && (job.order ?? order) === order ? [{ job, order, step: Number(step) }] : []
  })
  if (splits.length < NEARLY_ALL * jobs.length) return undefined
  const orders = [...groupBy(splits, ({ order }) => order).values()]
  const counts = orders.map((own) => new Set(own.map(({ step }) => step)).size)
  if (counts.every((count) => count === 1) || counts.some((count) => count > MOST_STEPS)) return undefined

  const several = orders.filter((_, at) => counts[at] > 1)
  const inTens = splits.filter(({ step }) => step > 0 && step % 10 === 0).length >= 0.75 * splits.length
  if (!inTens && !followsMachines(several)) return undefined
  const found = new Map(splits.map(({ job, order, step }) => [job, { ...job, order, step }]))
  return jobs.map((job) => found.get(job) ?? job)
}

/** Whether each order is for one product, and the orders of a product have the same number on the same machine. */
function followsMachines<Job extends Named>(orders: Split<Job>[][]): boolean {
  const productOf = ({ job }: Split<Job>): string | undefined => job.product ?? job.type
  const alike = orders.filter((own) => own.every((split) => productOf(split) === productOf(own[0])))
  if (alike.length < NEARLY_ALL * orders.length || alike[0][0].job.machine === undefined) return false
  const visits = [...groupBy(alike.flat(), (split) => `${productOf(split)}\t${split.job.machine}`).values()]
  const repeated = visits.filter((own) => own.some(({ order }) => order !== own[0].order))
  const steady = repeated.filter((own) => own.every(({ step }) => step === own[0].step))
  return steady.length > 1 && steady.length >= NEARLY_ALL * repeated.length
}
