import type { Context } from './context'

const DRAWS = 4

/** One of the job's machines at random: the cheapest of a few draws, since that is likelier to be of use. */
export function drawMachine({ problem, dice, prices }: Context, job: number): number {
  const { optionStart, optionMachine, minutes, machineCount } = problem
  const first = optionStart[job]
  const count = optionStart[job + 1] - first
  let best = optionMachine[first + dice.below(count)]
  for (let draws = Math.min(count, DRAWS); draws > 1; draws--) {
    const other = optionMachine[first + dice.below(count)]
    if (
      prices[other] * minutes[job * machineCount + other] <
      prices[best] * minutes[job * machineCount + best]
    )
      best = other
  }
  return best
}
