import type { Objective } from '../problem/objective'

export interface SmallJobs {
  holds: boolean
  /** The ε that rounding by chance can promise on a mean day; null where there is no load. */
  epsilon: number | null
  message: string
}

const USUAL_EPSILON = 0.1
/** The promise may fail on one day in twenty. */
const RISK = 0.05

/**
 * The paper's small-items assumption, with its constant made explicit. By Chernoff's bound, rounding
 * keeps all d loads within ε × level of the shares' when largest ≤ level × ε² / ((2 + ε) ln(d / RISK)).
 */
export function checkSmallJobs(
  largest: number,
  level: number,
  machines: number,
  { maximise }: Objective,
  wanted: number | null,
): SmallJobs {
  if (!(level > 0))
    return { holds: false, epsilon: null, message: 'A mean past day scores zero, so sizes cannot be judged.' }
  const grain = (largest / level) * Math.log(machines / RISK)
  const epsilon = grain / 2 + Math.sqrt(grain ** 2 / 4 + 2 * grain)
  const holds = epsilon <= (wanted ?? USUAL_EPSILON)

  const [job, load] = maximise ? ['item', 'share'] : ['job', 'load']
  const size = `the largest is ${percent(largest / level)} of a day's ${load}`
  const promise = `rounding by chance stays within ${percent(epsilon)} of divided ${job}s on 19 days in 20`
  const message = holds
    ? `The ${job}s are small enough for the guarantee: ${size}, so ${promise}.`
    : `The ${job}s are too large for the ${percent(wanted ?? USUAL_EPSILON)} guarantee of rounding by chance: ${size}. ` +
      'The steered policy, which is the default, does not round by chance.'
  return { holds, epsilon, message }
}

function percent(fraction: number): string {
  return `${Number((100 * fraction).toPrecision(2))}%`
}
