import type { ClockObjective } from '../../../problem/clock-objective'
import type { Sequence } from '../../timing/plan'
import { SLICE_STEPS, type SearchContext, type Slices, type Traits } from './context'
import { NO_SHIFT_WEIGHT, OVERTIME, TIE_WEIGHT } from './costs'

/** A plan that annealing changes one random move at a time. It adds its work to the search's steps. */
export interface Walk {
  /** Starts afresh from this sequence. */
  load(sequence: Sequence): void
  /** Makes a random move if it raises the cost by at most `allowance`. Gives the rise, or 0 if it made none. */
  tryMove(allowance: number): number
  /** The best sequence since `load`. */
  best(): Sequence
  /** Changes whenever `best` does. */
  readonly improvements: number
}

/** One cooling. It ends after `steps`, or when `until` of the budget is used, whichever comes first. */
interface Cooling {
  scale: number
  /** As a multiple of the parameters' hot rate. */
  heat: number
  steps: number
  until: number
}

/** The temperature is adjusted after this many moves. */
const BATCH = 64
/** The part of a round that shortens lead times among plans of equal tardiness, or else only goes downhill. */
const [TIE_SHARE, DESCENT_SHARE] = [0.08, 0.02]
/** The first round takes this part of the budget at most, so that a search that is stopped early has a good plan. */
const FIRST_ROUND_SHARE = 0.1
const ROUND_GROWTH = 4
/** Timing a plan takes n steps and some. The best is handed over at most once in this many times as long. */
const HAND_OVER_PERIOD = 200

/**
 * Simulated annealing in rounds that grow longer, each from the best plan so far. A small problem gets many
 * rounds, and a large one two.
 */
export function* anneal(context: SearchContext, walk: Walk): Slices {
  const { problem, traits, parameters, best, dice } = context
  const hasTies = problem.objective === 'tardiness'
  const lastScale = hasTies ? TIE_WEIGHT * traits.meanMinutes * traits.meanPriority : 0
  const lastShare = hasTies ? TIE_SHARE : DESCENT_SHARE

  for (let round = 0, stale = 0; stale < parameters.patience; round++) {
    const { version } = best
    const length = Math.min(
      parameters.firstRound * ROUND_GROWTH ** round,
      parameters.longestRound * problem.jobCount,
    )
    const steps = length * problem.jobCount ** 2
    const until = round === 0 ? Math.min(1, context.used + FIRST_ROUND_SHARE) : 1
    // Cooler rounds refine the best plan, and hotter ones leave it.
    const heat = round < 2 ? 1 : dice.logUniform(0.25, 2)
    const main = { scale: scaleOf(context), heat, steps, until: until - lastShare * (until - context.used) }
    const found = yield* cool(context, walk, best.sequence, main)
    if (scaleOf(context) === main.scale)
      yield* cool(context, walk, found, { scale: lastScale, heat, steps: lastShare * steps, until })
    stale = best.version === version ? stale + 1 : 0
  }
}

/** Whether the aim is to get lines that do not depend on each other under one limit. */
function isPacking(objective: ClockObjective, { hasLinks, hasHolds, hasOverlaps }: Traits): boolean {
  return objective === 'makespan' && !hasLinks && !hasHolds && !hasOverlaps
}

/** The rough size of a move's effect on what is now at stake: work without a shift, the objective, or its ties. */
function scaleOf({ problem: { objective }, traits, best }: SearchContext): number {
  if (best.end >= OVERTIME && !isPacking(objective, traits)) return NO_SHIFT_WEIGHT * traits.meanMinutes
  if (objective === 'makespan') return traits.meanMinutes
  const isOnTime = objective === 'tardiness' && best.figures.tardiness === 0
  return (isOnTime ? TIE_WEIGHT : 1) * traits.meanMinutes * traits.meanPriority
}

function* cool(context: SearchContext, walk: Walk, from: Sequence, cooling: Cooling): Slices<Sequence> {
  const { problem, parameters, best } = context
  const packs = isPacking(problem.objective, context.traits)
  const hotRate = packs ? parameters.packingHotRate : parameters.hotRate
  const coldRate = packs ? parameters.packingColdRate : parameters.coldRate
  const start = { steps: context.steps, used: context.used }
  const thermostat = new Thermostat(cooling.scale, context)
  const atStake = scaleOf(context)
  walk.load(from)
  let handed = { steps: context.steps, improvements: walk.improvements }
  let [moves, progress, rate] = [0, 0, coldRate]
  while (progress < 1 && scaleOf(context) === atStake) {
    moves += runSlice(context, walk, thermostat, rate, Math.min(SLICE_STEPS, cooling.steps / 8))
    if (
      walk.improvements > handed.improvements &&
      context.steps > handed.steps + HAND_OVER_PERIOD * problem.jobCount
    ) {
      best.offer(walk.best())
      handed = { steps: context.steps, improvements: walk.improvements }
    }
    yield
    const byBudget =
      cooling.until > start.used ? (context.used - start.used) / (cooling.until - start.used) : 1
    progress = Math.max((context.steps - start.steps) / cooling.steps, byBudget)
    const movesPerJob = moves / progress / problem.jobCount
    const damping = Math.min(1, movesPerJob / parameters.movesForFullHeat)
    const hot = Math.max(coldRate, cooling.heat * hotRate * damping)
    rate = hot * (coldRate / hot) ** progress
  }
  const found = walk.best()
  best.offer(found)
  return found
}

/** Gives the number of moves tried. */
function runSlice(
  context: SearchContext,
  walk: Walk,
  thermostat: Thermostat,
  rate: number,
  steps: number,
): number {
  const { dice } = context
  let moves = 0
  for (const end = context.steps + steps; context.steps < end; moves += BATCH) {
    let heat = 0
    for (let move = 0; move < BATCH; move++) {
      // Drawing the allowance first lets a walk refuse most moves by a bound, without timing them.
      const rise = walk.tryMove(thermostat.temperature * dice.exponential())
      if (rise > 0) heat += thermostat.heatOf(rise)
    }
    thermostat.adjust(rate * BATCH, heat)
  }
  return moves
}

/**
 * By what part one accepted move cools. More follows faster, and makes the temperature jitter. A problem of a few
 * jobs has short rounds, and takes the second figure over its number of jobs.
 */
const [LEAST_GAIN, GAIN_TIMES_JOBS] = [0.02, 1.5]
/** The temperature stays between these multiples of its scale. */
const [COLDEST, HOTTEST] = [1e-4, 1e3]

/** Steers the temperature so that a wanted share of the moves is accepted uphill. */
class Thermostat {
  temperature = 0
  private readonly gain: number

  /** `scale` is the rough size of a move's effect on the cost. With 0, nothing is accepted uphill. */
  constructor(
    private readonly scale: number,
    { problem: { jobCount }, dice }: SearchContext,
  ) {
    // It starts too hot, since it cools far faster than it warms. Now and then that melts a small plan altogether.
    this.temperature = scale * dice.logUniform(1, Math.max(1, HOTTEST / jobCount))
    this.gain = Math.max(LEAST_GAIN, GAIN_TIMES_JOBS / jobCount)
  }

  /** How much of an uphill move this rise counts as. Rises far below the temperature say nothing about it. */
  heatOf(rise: number): number {
    return Math.min(1, rise / Math.min(this.temperature, this.scale))
  }

  adjust(wantedHeat: number, heat: number): void {
    const steered = this.temperature * Math.exp(this.gain * (wantedHeat - heat))
    this.temperature = Math.min(Math.max(steered, COLDEST * this.scale), HOTTEST * this.scale)
  }
}
