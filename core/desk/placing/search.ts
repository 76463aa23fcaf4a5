import type { OnProgress } from '../../problem/progress'
import { portable, restored, type PortableProblem } from '../../schedule/model/build'
import { bestSequence } from '../../schedule/search/search'
import { openPart } from '../../schedule/timing/part'
import type { Sequence } from '../../schedule/timing/plan'
import type { Schedule } from '../timing/schedule'
import { stays, type EngineView } from './engine-view'

/** Plain data, for another thread. */
export interface SearchRequest extends Pick<EngineView, 'sequence' | 'now'> {
  problem: PortableProblem
  staying: number[]
}

export function searchRequest(
  schedule: Schedule,
  { works, problem, sequence, now }: EngineView,
): SearchRequest {
  return {
    problem: portable(problem, problem),
    sequence,
    now,
    staying: [...works.keys()].filter((j) => stays(schedule, works[j])),
  }
}

/**
 * The best sequence that the search finds round the jobs that stay, and how many jobs it was free to move. `used`
 * gives the part of the budget that is spent.
 */
export function searchSequence(
  { problem, sequence, staying, now }: SearchRequest,
  used: (steps: number) => number,
  onProgress?: OnProgress,
): { sequence: Sequence; free: number } {
  const isStaying = new Set(staying)
  const part = openPart(restored(problem), sequence, now, (job) => isStaying.has(job))
  if (part.jobs.length === 0) return { sequence, free: 0 }
  const budget = ({ steps }: { steps: number }): number => {
    const fraction = Math.min(1, used(steps))
    onProgress?.(fraction, 'Searching for a better plan')
    return fraction
  }
  return {
    sequence: part.join(bestSequence(part.problem, budget, { start: part.sequence })),
    free: part.jobs.length,
  }
}
