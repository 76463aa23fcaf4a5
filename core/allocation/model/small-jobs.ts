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
  wanted: number | null,
): SmallJobs {
  if (!(level > 0))
    return { holds: false, epsilon: null, message: 'A mean past day scores zero, so sizes cannot be judged.' }
  const grain = (largest / level) * Math.log(machines / RISK)
  const epsilon = grain / 2 + Math.sqrt(grain ** 2 / 4 + 2 * grain)
  const holds = epsilon <= (wanted ?? USUAL_EPSILON)

  const size = `the largest is ${percent(largest / level)} of a mean day's result`
  const message = holds
    ? `Amounts are small enough for the guarantee: ${size}, so choosing by chance stays within ${percent(epsilon)} of dividing them, on 19 days in 20.`
    : `Amounts are too large for the paper's ${percent(wanted ?? USUAL_EPSILON)} guarantee when choosing by chance: ${size}. By default Loadline does not choose by chance, but watches the loads.`
  return { holds, epsilon, message }
}

function percent(fraction: number): string {
  return `${Number((100 * fraction).toPrecision(2))}%`
}
