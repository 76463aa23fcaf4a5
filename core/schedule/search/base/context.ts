import type { Span } from '../../../calendar/open-spans'
import { Headcount } from '../../../calendar/headcount'
import { WorkingTime } from '../../../calendar/working-time'
import { valuesOf } from '../../../problem/parameters'
import { changeoverShares } from '../../bound/changeover-shares'
import { dualPrices, optionPrices } from '../../bound/prices'
import { leastMinutes, NONE, withPlant, type Problem } from '../../model/problem'
import { OVERTIME } from './costs'
import { Dice } from './dice'
import { Incumbent } from './incumbent'
import { SEARCH, type SearchParameters } from './parameters'

/** What the methods of one search share. */
export interface SearchContext {
  problem: Problem
  traits: Traits
  parameters: SearchParameters
  dice: Dice
  /** What a minute is worth on each machine, and what each option's minutes are. A minute is 1 until there is a first plan. */
  prices: Float64Array
  worth: Float64Array
  best: Incumbent
  /** The work done so far, to which each method adds its own. A step is about the work of timing one job. */
  steps: number
  /** The part of its budget that the host says is used, from 0 to 1. */
  used: number
}

/** What a problem has, which decides the methods and the short cuts that suit it. */
export interface Traits {
  /** Whether some job waits for another, or has a wait after it. */
  hasLinks: boolean
  hasShifts: boolean
  hasChangeovers: boolean
  /** Whether some job can keep a free machine waiting for its release. */
  hasReleases: boolean
  hasPins: boolean
  hasHolds: boolean
  /** Whether it has batches, outside steps or an order with several last jobs, which only the whole timing follows. */
  hasOverlaps: boolean
  /** The mean over the jobs of their shortest run time: the unit in which the search thinks. Never 0. */
  meanMinutes: number
  /** Never 0. */
  meanPriority: number
}

/** A method hands control back to the host after each slice of its work. */
export type Slices<Result = void> = Generator<void, Result>

/** A few milliseconds. */
export const SLICE_STEPS = 50_000
const WEEK_MINUTES = 7 * 1440
/** The prices only guide the search, so the solver may stop this far from its optimum. */
const PRICE_GAP = 0.01
const DRAWS = 4
/** One time in this many there is only one draw, so that even the dearest option is tried while it is free. */
const SINGLE_PERIOD = 5

export function contextOf(
  given: Problem,
  seed: number,
  parameters?: Partial<SearchParameters>,
): SearchContext {
  const problem = withEndlessOvertime(given)
  return {
    problem,
    traits: traitsOf(problem),
    parameters: valuesOf(SEARCH, parameters),
    dice: new Dice(seed),
    prices: new Float64Array(problem.machineCount).fill(1),
    worth: problem.optionMinutes,
    best: new Incumbent(problem),
    steps: 0,
    used: 0,
  }
}

function traitsOf(problem: Problem): Traits {
  const { freeAt, release, before, wait, nextLast, objective, optionMachine } = problem
  const firstFree = freeAt.reduce((a, b) => Math.min(a, b), Infinity)
  const meanOf = (values: Float64Array): number => values.reduce((a, b) => a + b, 0) / values.length || 1
  const hasPins = problem.pinnedAt.some((time) => time < Infinity)
  return {
    hasLinks: before.some(({ length }) => length > 0) || wait.some(Boolean),
    hasShifts:
      problem.calendars.some(({ isAlwaysOpen }) => !isAlwaysOpen) ||
      problem.supplies.some(({ shifts }) => shifts),
    hasChangeovers: !problem.changeovers.isEmpty,
    hasReleases: hasPins || release.some((time) => time > firstFree),
    hasPins,
    hasHolds: problem.optionHolds.some(Boolean),
    hasOverlaps:
      problem.handovers.size > 0 ||
      problem.batch.some(Boolean) ||
      optionMachine.includes(problem.outside) ||
      (objective !== 'makespan' && nextLast.some((next, job) => next !== NONE && next !== job)),
    meanMinutes: meanOf(release.map((_, job) => leastMinutes(problem, job))),
    meanPriority: meanOf(problem.priority),
  }
}

/**
 * Prices a minute of each machine and resource by the dual solver's α, blended with equal prices for the machines, so
 * that a busy machine with what its jobs hold costs about 1. A job is shorter on a fast machine, but a minute there is
 * dearer, so only a job that suits it gains by going there.
 */
export function setPrices(context: SearchContext): void {
  const { problem, best, parameters } = context
  const { machineCount, supplies } = problem
  const alpha = dualPrices(
    problem,
    changeoverShares(problem),
    Math.max(1, Math.min(best.end, OVERTIME)),
    PRICE_GAP,
  )
  const used = new Set(Array.from(best.sequence.option, (option) => problem.optionMachine[option]))
  const ofResources = supplies.reduce(
    (sum, { count }, resource) => sum + count * alpha[machineCount + resource],
    0,
  )
  const mean = [...used].reduce((sum, i) => sum + alpha[i], ofResources) / used.size
  if (!(mean > 0)) return
  const { alphaShare } = parameters
  const prices = alpha.map(
    (own, i) => alphaShare * Math.min(own / mean, used.size) + (i < machineCount ? 1 - alphaShare : 0),
  )
  context.prices = prices.slice(0, machineCount)
  context.worth = optionPrices(problem, prices)
}

/** One of the job's options at random: the cheapest of a few draws, since that is likelier to be of use. */
export function drawOption({ problem: { optionStart }, dice, worth }: SearchContext, job: number): number {
  const first = optionStart[job]
  const count = optionStart[job + 1] - first
  let best = first + dice.below(count)
  if (count === 1 || dice.below(SINGLE_PERIOD) === 0) return best
  for (let draws = Math.min(count, DRAWS); draws > 1; draws--) {
    const other = first + dice.below(count)
    if (worth[other] < worth[best]) best = other
  }
  return best
}

/**
 * The problem with everyone at work from OVERTIME on. Work for which no shift is left then ends very late instead
 * of at Infinity, so the search can tell less such work from more, and moves it to where it fits.
 */
function withEndlessOvertime(problem: Problem): Problem {
  const extended = (hours: WorkingTime): WorkingTime =>
    hours.isAlwaysOpen ? hours : new WorkingTime(spansThenOvertime(hours))
  const atMostOvertime = (time: number): number => Math.min(time, OVERTIME)
  return withPlant(problem, {
    calendars: problem.calendars.map(extended),
    supplies: problem.supplies.map(({ count, shifts }) => ({
      count,
      shifts:
        shifts && new Headcount(shifts.levels.map((level) => ({ ...level, hours: extended(level.hours) }))),
    })),
    freeAt: problem.freeAt.map(atMostOvertime),
    release: problem.release.map(atMostOvertime),
  })
}

function* spansThenOvertime(hours: WorkingTime): Generator<Span> {
  for (let from = 0, to = WEEK_MINUTES; from < OVERTIME; from = to, to = Math.min(2 * to, OVERTIME))
    yield* hours.spansBetween(from, to)
  yield { from: OVERTIME, to: Infinity }
}
