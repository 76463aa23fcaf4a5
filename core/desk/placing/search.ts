import type { OnProgress } from '../../problem/progress'
import { openPart } from '../../schedule/problem/part'
import type { Lines } from '../../schedule/problem/problem'
import { planOf } from '../../schedule/problem/timing'
import { bestLines } from '../../schedule/search/best-lines'
import { problemOf } from '../timing/open-work'
import type { EngineView } from './engine-view'

export type SearchRequest = Omit<EngineView, 'works'>

/**
 * The best lines that the search finds round the jobs that stay, and how many jobs it was free to move. `used`
 * gives the part of the budget that is spent.
 */
export function searchLines(
  { open, lines, staying, now }: SearchRequest,
  used: (steps: number) => number,
  onProgress?: OnProgress,
): { lines: Lines; free: number } {
  const [problem, stays] = [problemOf(open), new Set(staying)]
  const part = openPart(problem, planOf(problem, lines), { now, stays: (job) => stays.has(job), moves: true })
  if (part.jobs.length === 0) return { lines, free: 0 }
  const budget = ({ steps }: { steps: number }): number => {
    const fraction = Math.min(1, used(steps))
    onProgress?.(fraction, 'Searching for a better plan')
    return fraction
  }
  return { lines: part.join(bestLines(part.problem, budget, { start: part.lines })), free: part.jobs.length }
}
