import { mapped, type Sliced } from '../../problem/sliced'
import { rankMachines } from '../../schedule/live/place'
import { optionOn } from '../drafting/draft'
import { machineOf, type PlacedWork } from '../floor/work'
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
export function* alternativesOf(schedule: Schedule, steps: readonly PlacedWork[]): Sliced<Alternative[][]> {
  const live = liveOptions(schedule)
  const stuck = steps.findIndex((work) => schedule.slotOf(work).end === Infinity)
  const ranked = stuck < 0 ? steps : steps.slice(0, stuck)
  if (ranked.every((work) => live(work).length < 2)) return steps.map(() => [])
  const { situation, view } = situationOf(schedule, new Map(ranked.map((work) => [work.number, live(work)])))
  const indexOf = new Map(view.works.map(({ number }, j) => [number, j]))
  yield
  return yield* mapped(steps.entries(), ([at, work]) => {
    if (at >= ranked.length || live(work).length < 2) return []
    const unplaced = new Set(steps.slice(at).map(({ number }) => number))
    const lines = view.lines.map((line, i) => {
      const { name } = view.open.machines[i]
      if (!steps.slice(0, at).some((lower) => machineOf(lower) === name)) return line
      return schedule
        .lineOf(name)
        .flatMap(({ number }) => (unplaced.has(number) ? [] : (indexOf.get(number) ?? [])))
    })
    return rankMachines({ ...situation, lines }, indexOf.get(work.number) as number).map(
      ({ machine, end, cost, price }) => ({
        option: optionOn(work, view.open.machines[machine].name),
        end: view.open.origin + 60 * end,
        harm: cost - price,
        price,
      }),
    )
  })
}
