import { findClockObjective } from '../../core/problem/clock-objective'
import type { Day } from '../../core/problem/day'
import { InputError } from '../../core/problem/input-error'
import { parseObjective } from '../../core/problem/objective'
import type { ClockSettings } from '../../core/schedule/train/train'
import { readInput, type Input, type ReadingFlags } from './reading'

export const LOADS_ONLY =
  'Only the loads count here: arrivals, steps, due times, shifts and changeovers play no part.'

/** Whether every option loads one machine. A path through a network loads several, and has no clock. */
export function fitsTheClock(days: readonly Day[]): boolean {
  return days.every(({ optionStart, load }) => optionStart.length - 1 === load.length)
}

/** Reads past days, with the settings for the clock if the flags or the files call for it. */
export async function readHistory(
  files: string[],
  flags: ReadingFlags & { objective: string; moves?: boolean },
): Promise<Input & { clock?: ClockSettings }> {
  const objective = findClockObjective(flags.objective)
  if (!objective) parseObjective(flags.objective)
  if (!objective && flags.moves)
    throw new InputError(
      `--moves is for jobs on the clock, and ${flags.objective} is not an objective of theirs.`,
      'Use makespan, flow or tardiness, or leave --moves out.',
    )
  const isAsked = Boolean(flags.moves) || (objective !== undefined && objective !== 'makespan')
  const input = await readInput(files, flags, undefined, { clock: isAsked })
  if (!input.shop) return input
  if (objective && (isAsked || fitsTheClock(input.days))) {
    noteCapacities(input)
    return {
      ...input,
      clock: { objective, moves: flags.moves, shop: input.shop, log: input.log, rates: input.rates },
    }
  }
  console.error(LOADS_ONLY)
  return input
}

export function noteCapacities({ machines }: Pick<Input, 'machines'>): void {
  if (machines.some(({ capacity }) => capacity !== machines[0].capacity))
    console.error('On the clock, capacities play no part. Give --shifts to say when each machine works.')
}
