import { shortestMinutes } from '../../bound/chains'
import { NONE, type Problem } from '../../problem/problem'

/** What a problem has, which decides the methods and the short cuts that suit it. */
export interface Traits {
  hasSteps: boolean
  hasShifts: boolean
  hasChangeovers: boolean
  /** Whether some job can keep a free machine waiting for its release. */
  hasReleases: boolean
  /** The mean over the jobs of their shortest run time: the unit in which the search thinks. Never 0. */
  meanMinutes: number
  /** Never 0. */
  meanPriority: number
}

export function traitsOf(problem: Problem): Traits {
  const firstFree = problem.freeAt.reduce((a, b) => Math.min(a, b), Infinity)
  const meanOf = (values: Float64Array): number => values.reduce((a, b) => a + b, 0) / values.length || 1
  return {
    hasSteps: problem.nextStep.some((next) => next !== NONE),
    hasShifts: problem.calendars.some(({ isAlwaysOpen }) => !isAlwaysOpen),
    hasChangeovers: !problem.changeovers.isEmpty,
    hasReleases: problem.release.some((release) => release > firstFree),
    meanMinutes: meanOf(shortestMinutes(problem)),
    meanPriority: meanOf(problem.priority),
  }
}
