import type { Sliced } from '../../problem/sliced'
import { Scenarios } from '../past/scenarios'
import { readOrder } from '../past/past-order'
import type { NamedProblem } from '../problem/build'
import { openPart, type Part } from '../problem/part'
import { NONE, stepsFrom, type Lines } from '../problem/problem'
import { planOf } from '../problem/timing'
import type { ClockModel, Layer } from './model'
import { learnedOutlook, pastDaysFor, plainOutlook } from './outlook'
import { LOOK_AHEAD } from './parameters'
import { NEVER } from './prices'
import { Rule } from './rule'

/** The floor at one moment. The same situation always gives the same answer. */
export interface Situation {
  /** It may hold finished jobs that are in no line; today's tell what kind of day it is. */
  problem: NamedProblem
  /**
   * The jobs that are placed and not finished. Those that start before `now` are left alone. To time the lines that
   * come back, first raise the others' release to `now`, or they could start in time that has passed.
   */
  lines: Lines
  now: number
  /** The wall time at which today's date began. */
  midnight: number
  model: ClockModel | null
  fallenBack?: boolean
  moves?: boolean
  /** Whether a job is pinned or frozen. */
  stays?: (job: number) => boolean
  seed?: number
}

/** A job's cheapest place on one machine. */
export interface RankedMachine {
  machine: number
  place: number
  /** Infinity if the machine has no shift left for it. */
  end: number
  /** What the job adds there, to the known orders and through the minutes that later ones will miss. */
  cost: number
  /** The part of that which is the price of its own minutes. */
  price: number
}

/** Places the arriving jobs and tidies the lines. Later steps of theirs that are in a line keep their machines. */
export function* placeArrivals(
  situation: Situation,
  arriving: readonly number[],
): Sliced<{ lines: Lines; layer: Layer }> {
  const { rule, part, layer, firstSteps } = takeOver(situation, arriving, true)
  yield
  const jobs = rule.insert(firstSteps)
  yield
  rule.improve(jobs)
  return { lines: part.join(rule.board.waitingLines()), layer }
}

/** Puts the arriving jobs where they add least, and leaves all others on their machines and in their order. */
export function* insertArrivals(
  situation: Situation,
  arriving: readonly number[],
): Sliced<{ lines: Lines; layer: Layer }> {
  const { rule, part, layer, firstSteps } = takeOver(situation, arriving, false)
  yield
  rule.insert(firstSteps)
  return { lines: part.join(rule.board.waitingLines()), layer }
}

/** Every machine that can run the job, cheapest first. Its lower steps must be in the lines. */
export function rankMachines(situation: Situation, job: number): RankedMachine[] {
  const { rule, part, firstSteps } = takeOver(situation, [job], false)
  const { board, insertion } = rule
  const { costing } = insertion
  const { optionStart, optionMachine, minutes, machineCount } = part.problem
  const [j] = firstSteps
  const kept = part.join(part.lines.map(() => []))
  insertion.admit(j)
  insertion.refresh()
  const ranked = Array.from(optionMachine.subarray(optionStart[j], optionStart[j + 1]), (machine) => {
    const cost = insertion.cheapestOn(j, machine)
    return { machine, cost, place: insertion.place }
  })
  return ranked
    .map(({ machine, cost, place }) => {
      board.insert(j, machine, place)
      costing.ofPlan()
      board.removeAt(machine, place)
      const price = costing.prices.ofUse(machine, costing.start[j], 0, minutes[j * machineCount + machine])
      const end = costing.end[j] < NEVER ? costing.end[j] : Infinity
      return { machine, place: kept[machine].length + place, end, cost, price }
    })
    .sort((a, b) => a.cost - b.cost)
}

function takeOver(
  situation: Situation,
  arriving: readonly number[],
  mayLookAhead: boolean,
): { rule: Rule; part: Part; layer: Layer; firstSteps: number[] } {
  const { problem, now, midnight, fallenBack, moves = false, stays, seed } = situation
  // A step cannot be timed without its lower ones, so the later steps of an arriving job are placed again too.
  const unplaced = new Set(arriving.flatMap((job) => stepsFrom(problem, job)))
  const plan = planOf(
    problem,
    situation.lines.map((line) => line.filter((job) => !unplaced.has(job))),
  )
  const isArriving = new Set(arriving)
  situation.lines.forEach((line, i) => {
    for (const job of line) if (unplaced.has(job) && !isArriving.has(job)) plan.machine[job] = i
  })
  const part = openPart(problem, plan, {
    now,
    moves,
    stays: (job) => plan.start[job] < now || (stays?.(job) ?? false),
    unplaced: [...unplaced],
  })

  const model = fallenBack || situation.model?.objective !== problem.objective ? null : situation.model
  const layer = model?.layer ?? 'plain'
  const outlook =
    model && layer !== 'plain'
      ? learnedOutlook(model, problem, midnight)
      : plainOutlook(part.problem, [...part.jobs.keys()])
  let scenarios: Scenarios | undefined
  if (model && layer === 'look-ahead' && mayLookAhead && part.jobs.length <= LOOK_AHEAD.mostWaiting) {
    scenarios = new Scenarios(pastDaysFor(model, problem))
    for (let job = 0; job < problem.jobCount; job++) {
      const cameToday = outlook.originMinute + problem.arrival[job] >= 0 && problem.arrival[job] <= now
      if (cameToday && problem.previousStep[job] === NONE)
        scenarios.observe(readOrder(problem, job, outlook.originMinute))
    }
  }
  const rule = new Rule(part.problem, { outlook, scenarios, moves, seed })
  rule.board.now = now
  rule.adopt(part.lines)
  const placed = part.jobs.length - unplaced.size
  const firstSteps = [...part.jobs.keys()].slice(placed).filter((j) => part.problem.previousStep[j] < placed)
  return { rule, part, layer, firstSteps }
}
