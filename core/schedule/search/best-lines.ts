import type { Lines, Problem } from '../problem/problem'
import { Search, type SearchSettings } from './search'

/**
 * A number of steps, which gives the same result everywhere. Or a function that is asked every few milliseconds
 * for the part of the budget used: it may read a clock or show progress, and ends the search by giving 1.
 */
export type Budget = number | ((search: Search) => number)

/** The best lines that the search finds within the budget. */
export function bestLines(problem: Problem, budget: Budget, settings?: SearchSettings): Lines {
  const search = new Search(problem, settings)
  const used =
    typeof budget === 'number' ? ({ steps }: Search) => (steps < budget ? steps / budget : 1) : budget
  while (search.advance(used(search)));
  return search.lines
}
