import { NONE } from '../problem/problem'
import type { Insertion } from './insertion'
import { LOOK_AHEAD } from './parameters'
import { relocate, type Relocation } from './rollouts'

/** A choice other than the one that the prices made, and how much more it costs by them. */
export interface Rival extends Relocation {
  gap: number
}

/** A job further back in a line than this is no candidate for its front. */
const DEEPEST_PLACE = 8

/**
 * The closest rivals among the choices that cannot be put right later: the machine of a job in `committing`,
 * and what a machine that is about to be free starts.
 */
export function closestRivals(insertion: Insertion, committing: readonly number[], moves: boolean): Rival[] {
  const { costing } = insertion
  const { board, prices } = costing
  const { jobMinutes, priority } = prices.outlook.profile
  const cost = costing.ofPlan()
  const scale = prices.isMakespan ? prices.minutesACost(costing.lineEnd) : 1
  const widest = LOOK_AHEAD.widestGap * jobMinutes * (prices.isMakespan ? scale : priority)
  const withGap = (relocation: Relocation): Rival => {
    const { job } = relocation
    const home = { job, machine: board.machineOf[job], place: board.placeOf(job) }
    relocate(board, relocation)
    const gap = scale * (costing.ofPlan() - cost)
    relocate(board, home)
    return { ...relocation, gap }
  }
  // Without moves or changeovers, questioning the order within a line gained nothing on generated shops.
  const doStartsMatter = moves || !board.problem.changeovers.isEmpty
  const kinds = [
    committing.flatMap((job) => otherMachines(insertion, job)),
    doStartsMatter ? otherStarts(insertion, moves) : [],
  ]
  return kinds.flatMap((relocations) =>
    relocations
      .map(withGap)
      .filter(({ gap }) => gap < widest)
      .sort((a, b) => a.gap - b.gap)
      .slice(0, LOOK_AHEAD.rivals),
  )
}

/** The job's cheapest place on each of the few other machines that come closest. */
function otherMachines(insertion: Insertion, job: number): Relocation[] {
  const { board } = insertion.costing
  const { optionStart, optionMachine } = board.problem
  const [home, homePlace] = [board.machineOf[job], board.placeOf(job)]
  board.removeAt(home, homePlace)
  const others = Array.from(optionMachine.subarray(optionStart[job], optionStart[job + 1]))
    .filter((machine) => machine !== home)
    .map((machine) => ({ job, machine, cost: insertion.cheapestOn(job, machine), place: insertion.place }))
  board.insert(job, home, homePlace)
  return others.sort((a, b) => a.cost - b.cost).slice(0, LOOK_AHEAD.rivals)
}

function otherStarts(insertion: Insertion, moves: boolean): Relocation[] {
  const { board, prices } = insertion.costing
  const { machineCount, minutes, calendars } = board.problem
  const { jobMinutes, machines } = prices.outlook.profile
  const soon = board.now + (LOOK_AHEAD.startWindow * jobMinutes) / machines
  const nearFront = board.waitingLines().flatMap((line) => line.slice(0, DEEPEST_PLACE))
  const relocations: Relocation[] = []
  for (let machine = 0; machine < machineCount; machine++) {
    if (calendars[machine].nextOpen(board.freeAt[machine]) >= soon) continue
    const first = board.lengths[machine] > 0 ? board.lines[machine][0] : NONE
    if (first !== NONE && moves) relocations.push(...otherMachines(insertion, first))
    for (const job of nearFront) {
      const canGoFirst =
        board.machineOf[job] === machine
          ? job !== first && !insertion.isOrderFree
          : moves && minutes[job * machineCount + machine] < Infinity
      if (canGoFirst) relocations.push({ job, machine, place: 0 })
    }
  }
  return relocations
}
