import { nameKey } from '../../problem/names'
import { orderKey, type Order } from '../floor/orders'
import type { Work } from '../floor/work'

/** What else a row says of a step whose number is only its place among the `listed` steps of its order. */
export interface StepSigns {
  listed: number
  job?: string
  type?: string
  machine?: string
}

/** The number that such a step has on the floor. Undefined where the signs fit no step, or several. */
export function stepOnFloor(order: Order, place: number, signs: StepSigns): number | undefined {
  const { listed, job: id = '', type, machine } = signs
  const own = order.find(({ job }) => nameKey(job.id) === nameKey(id) && !job.id.endsWith(`/${job.step}`))
  if (own && nameKey(own.job.id) !== orderKey(own.job)) return own.job.step
  const fits = ({ job }: Work): boolean =>
    (!type || [job.type ?? type, job.family ?? ''].some((name) => nameKey(name) === nameKey(type))) &&
    (!machine || job.options.some(({ amounts }) => nameKey(amounts[0].machine) === nameKey(machine)))
  const unlisted = Math.max(0, (order[order.length - 1].job.step ?? 0) - listed)
  // With every step listed no number has slipped, though this step may never have been on the floor.
  if (unlisted === 0 && order.every((work) => work.job.step !== place || fits(work))) return place
  const likely = order.filter((work) => {
    const slip = (work.job.step ?? 0) - place
    return slip >= 0 && slip <= unlisted && fits(work)
  })
  return likely.length === 1 ? likely[0].job.step : undefined
}
