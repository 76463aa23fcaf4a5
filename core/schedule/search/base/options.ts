import type { Context } from './context'

/** One of the job's machines at random. The faster of two draws is taken, since it is likelier to be of use. */
export function drawMachine({ problem, dice }: Context, job: number): number {
  const { optionStart, optionMachine, minutes, machineCount } = problem
  const first = optionStart[job]
  const count = optionStart[job + 1] - first
  const one = optionMachine[first + dice.below(count)]
  const other = optionMachine[first + dice.below(count)]
  return minutes[job * machineCount + other] < minutes[job * machineCount + one] ? other : one
}
