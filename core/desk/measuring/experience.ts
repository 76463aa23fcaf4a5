import { UNMEASURED, type Variation } from '../../problem/variation'
import type { Work } from '../floor/work'
import type { Schedule } from '../timing/schedule'

/** What the shop's history and the floor's reports say of the work that is still to do. */
export interface Experience extends Variation {
  spreadOf(work: Work): number
  /** The mean real run time over the planned one. It is 1 unless the planned time was given, and so is not corrected. */
  biasOf(work: Work, option: number): number
  /** The recent real run times on a machine, over those of the table by which past days were timed. */
  paceOf(machine: string): number
}

export function experienceOf({ setting: { records } }: Schedule): Experience {
  const variation = records?.variation ?? UNMEASURED
  const spreads = new Map(variation.types?.map(({ type, spread }) => [type, spread]))
  const rowOf = ({ job }: Work): string =>
    records?.timer.timesOf({ ...job, type: job.type ?? '' })?.type ?? ''
  return {
    ...variation,
    spreadOf: (work) => spreads.get(rowOf(work)) ?? variation.spread,
    biasOf: () => 1,
    paceOf: () => 1,
  }
}
