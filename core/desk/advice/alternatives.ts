import { mapped, type Sliced } from '../../problem/sliced'
import type { Layer } from '../../schedule/dispatch/learned'
import { optionOn } from '../drafting/draft'
import { type PlacedWork } from '../floor/work'
import { liveOptions } from '../placing/engine-view'
import { situationOf } from '../placing/situation'
import type { Schedule } from '../timing/schedule'

/** A step at its best place on one machine, with the rest of the plan as it is. */
export interface Alternative {
  option: number
  /** An instant. */
  end: number
  /** What it adds to the objective there, and what its minutes there are worth to the orders still expected. */
  harm: number
  price: number
}

/** For each of an order's waiting steps, its machines from the cheapest on. A step that cannot run has none. */
export function* alternativesOf(
  schedule: Schedule,
  steps: readonly PlacedWork[],
  rule: Layer,
): Sliced<Alternative[][]> {
  const live = liveOptions(schedule)
  const stuck = steps.findIndex((work) => schedule.slotOf(work).end === Infinity)
  const ranked = stuck < 0 ? steps : steps.slice(0, stuck)
  if (ranked.every((work) => live(work).length < 2)) return steps.map(() => [])
  const { view, isPinned, dispatcherWith } = situationOf(
    schedule,
    new Map(ranked.map((work) => [work.number, live(work)])),
    rule,
  )
  const { problem, works } = view
  const indexOf = new Map(works.map(({ number }, j) => [number, j]))
  const option = view.sequence.option.slice()
  for (const work of ranked) {
    const j = indexOf.get(work.number) as number
    option[j] = problem.optionStart[j] + Math.max(0, live(work).indexOf(work.option))
  }
  yield
  return yield* mapped(steps.entries(), ([at, work]) => {
    if (at >= ranked.length || live(work).length < 2) return []
    const unplaced = new Set(steps.slice(at).map(({ number }) => number))
    const jobs = schedule.timing.turns
      .map((number) => (unplaced.has(number) ? undefined : indexOf.get(number)))
      .filter((j) => j !== undefined)
    const slots = dispatcherWith({ jobs: Int32Array.from(jobs), option }).rank(
      indexOf.get(work.number) as number,
      isPinned,
    )
    return slots.map((slot) => ({
      option: optionOn(work, problem.machines[problem.optionMachine[slot.option]]),
      end: problem.clock.origin + 60 * slot.end,
      harm: slot.cost - slot.price,
      price: slot.price,
    }))
  })
}
