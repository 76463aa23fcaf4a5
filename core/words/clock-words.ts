import type { ClockObjective } from '../problem/clock-objective'

/** Each objective as an aim, and the name of its value. */
export const CLOCK_OBJECTIVE_WORDS: Record<ClockObjective, { aim: string; value: string }> = {
  makespan: { aim: 'finish early', value: 'makespan' },
  flow: { aim: 'short lead times', value: 'total lead time' },
  tardiness: { aim: 'keep due dates', value: 'total lateness' },
}
