import type { Context } from './context'

const DRAWS = 4
/** One time in this many there is only one draw, so that even the dearest machine is tried while it is free. */
const SINGLE_PERIOD = 5

/** One of the job's machines at random: the cheapest of a few draws, since that is likelier to be of use. */
export function drawMachine({ problem, dice, prices }: Context, job: number): number {
  const { optionStart, optionMachine, minutes, machineCount } = problem
  const first = optionStart[job]
  const count = optionStart[job + 1] - first
  let best = optionMachine[first + dice.below(count)]
  if (count === 1 || dice.below(SINGLE_PERIOD) === 0) return best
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
