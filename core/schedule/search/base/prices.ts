import { changeoverShares } from '../../bound/changeover-shares'
import { dualPrices } from '../../bound/prices'
import type { Context } from './context'
import { NEVER } from './overtime'

/** The prices only guide the search, so the solver may stop this far from its optimum. */
const GAP = 0.01

/**
 * What a minute is worth on each machine, about 1 on average: the dual solver's α, blended with equal prices.
 * A job is shorter on a fast machine, but a minute there is dearer, so only a job that suits it gains by going there.
 */
export function minutePrices({ problem, best, parameters }: Context): Float64Array {
  const alpha = dualPrices(problem, changeoverShares(problem), Math.max(1, Math.min(best.end, NEVER)), GAP)
  const used = [...alpha.keys()].filter((i) => best.lines[i].length > 0)
  const mean = used.reduce((sum, i) => sum + alpha[i], 0) / used.length
  const blended = (own: number): number => 1 + parameters.alphaShare * (Math.min(own / mean, used.length) - 1)
  return alpha.map((own) => (mean > 0 ? blended(own) : 1))
}
