import { InputError } from './input-error'

/** What a plan on the clock is judged by. Each is in minutes, and less is better. */
export const CLOCK_OBJECTIVES = ['makespan', 'flow', 'tardiness'] as const
export type ClockObjective = (typeof CLOCK_OBJECTIVES)[number]

export function findClockObjective(text: string): ClockObjective | undefined {
  return CLOCK_OBJECTIVES.find((name) => name === text.trim().toLowerCase())
}

export function parseClockObjective(text: string): ClockObjective {
  const objective = findClockObjective(text)
  if (objective) return objective
  throw new InputError(
    `"${text}" is not an objective for jobs on the clock.`,
    'Use makespan, flow or tardiness.',
  )
}
