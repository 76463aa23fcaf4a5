import { inLinkOrder, leastMinutes, tailOf, type Problem } from '../model/problem'

/** By job: what holds of it in every plan, even one in which it has the shop to itself. */
export interface Windows {
  /** The earliest that it can start, and be done with its wait. */
  ready: Float64Array
  done: Float64Array
  /** The least time from its end until all that waits for it is done. */
  tail: Float64Array
}

export function tailsOf(
  problem: Problem,
  inOrder = inLinkOrder(problem, problem.release.keys()),
): Float64Array {
  const tail = new Float64Array(problem.jobCount)
  for (let at = inOrder.length - 1; at >= 0; at--) tail[inOrder[at]] = tailOf(problem, inOrder[at], tail)
  return tail
}

export function windowsOf(problem: Problem): Windows {
  const { optionStart, optionMachine, optionMinutes, calendars, freeAt, before, batch, wait } = problem
  const inOrder = inLinkOrder(problem, problem.release.keys())
  const ready = problem.release.slice()
  const done = new Float64Array(problem.jobCount)
  for (const job of inOrder) {
    let [end, leastEnd] = [Infinity, 0]
    for (const earlier of before[job]) {
      ready[job] = Math.max(
        ready[job],
        batch[earlier] > 0
          ? ready[earlier] + wait[earlier] + batch[earlier] * leastMinutes(problem, earlier)
          : done[earlier],
      )
      leastEnd = Math.max(leastEnd, done[earlier])
    }
    for (let k = optionStart[job]; k < optionStart[job + 1]; k++) {
      const start = Math.max(ready[job], freeAt[optionMachine[k]])
      if (start < end) end = Math.min(end, calendars[optionMachine[k]].after(start, optionMinutes[k]))
    }
    done[job] = Math.max(end, leastEnd) + wait[job]
  }
  return { ready, done, tail: tailsOf(problem, inOrder) }
}
