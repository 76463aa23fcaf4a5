import { CHOICE } from './parameters'
import type { Conduct, Playout } from './playout'

/** What a rival saves against the first entrant on the same futures, in minutes of cost. */
export interface Saving {
  mean: number
  error: number
}

/**
 * Plays each entrant on the same futures, and drops those that are clearly behind after each round. It stops when one
 * is left or the work is spent. `handicaps` are added to the savings when the entrants are compared.
 */
export function race(
  playout: Playout,
  entrants: readonly Conduct[],
  { work, mostFutures, handicaps }: { work: number; mostFutures: number; handicaps?: readonly number[] },
): Saving[] {
  const { futures } = playout
  const horizon = futures.problem.objective === 'makespan' ? 0 : CHOICE.horizon * futures.jobMinutes
  const costs = entrants.map((): number[] => [])
  const until = playout.work + work
  let running = [...entrants.keys()]
  for (let future = 0; future < mostFutures && running.length > 1; future++) {
    if (future >= 2 && playout.work > until) break
    futures.draw(future, horizon, false)
    for (const entrant of running) {
      playout.play(entrants[entrant])
      costs[entrant].push(playout.cost())
    }
    if ((future + 1) % CHOICE.round !== 0) continue
    const lead = (one: number, other: number): number => {
      const { mean, error } = savingOf(costs[one], costs[other])
      return mean + (handicaps ? handicaps[one] - handicaps[other] : 0) - CHOICE.dropAt * error
    }
    running = running.filter((entrant) =>
      running.every((other) => other === entrant || lead(other, entrant) <= 0),
    )
  }
  // One that was dropped is measured against a finisher on its own futures, and the finisher against the first.
  const [finisher] = running
  const ahead = savingOf(costs[finisher], costs[0])
  return costs.map((own, entrant) => {
    if (entrant === 0 || costs[0].length >= own.length) return savingOf(own, costs[0])
    const { mean } = savingOf(own, costs[finisher])
    return { mean: ahead.mean + mean, error: ahead.error }
  })
}

/** On the futures that both have played. */
function savingOf(costs: readonly number[], others: readonly number[]): Saving {
  const count = Math.min(costs.length, others.length)
  let [sum, squares] = [0, 0]
  for (let future = 0; future < count; future++) {
    sum += others[future] - costs[future]
    squares += (others[future] - costs[future]) ** 2
  }
  const mean = sum / count
  return { mean, error: Math.sqrt(Math.max(0, squares / count - mean ** 2) / (count - 1)) }
}

/** So many futures tell lists that were searched well from the rule, which differ in every choice. */
const FUTURES_FOR_LISTS = 8

/** Whether the lists as they stand do clearly better than the rule would, as after a long search on steady times. */
export function listsBeatRule(playout: Playout, work: number): boolean {
  const first = new Int32Array(playout.futures.problem.machineCount).fill(-1)
  const entrants = [false, true].map((followsLists) => ({ followsLists, first }))
  const [, { mean, error }] = race(playout, entrants, { work, mostFutures: FUTURES_FOR_LISTS })
  return mean > CHOICE.listsClearAt * error
}
