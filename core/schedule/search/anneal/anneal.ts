import type { Lines } from '../../problem/problem'
import { SLICE_STEPS, type Context, type Slices } from '../base/context'
import { NO_SHIFT_WEIGHT, TIE_WEIGHT } from '../base/costs'
import { NEVER } from '../base/overtime'
import { Thermostat } from './thermostat'
import type { Walk } from './walk'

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
export function* anneal(context: Context, walk: Walk): Slices {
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
    const lines = yield* cool(context, walk, best.lines, main)
    if (scaleOf(context) === main.scale)
      yield* cool(context, walk, lines, { scale: lastScale, heat, steps: lastShare * steps, until })
    stale = best.version === version ? stale + 1 : 0
  }
}

/** The rough size of a move's effect on what is now at stake: work without a shift, the objective, or its ties. */
function scaleOf({ problem: { objective }, traits, best }: Context): number {
  if (best.end >= NEVER && (objective !== 'makespan' || traits.hasSteps))
    return NO_SHIFT_WEIGHT * traits.meanMinutes
  if (objective === 'makespan') return traits.meanMinutes
  const isOnTime = objective === 'tardiness' && best.figures.tardiness === 0
  return (isOnTime ? TIE_WEIGHT : 1) * traits.meanMinutes * traits.meanPriority
}

function* cool(context: Context, walk: Walk, lines: Lines, cooling: Cooling): Slices<Lines> {
  const { problem, parameters, best } = context
  const isPacking = problem.objective === 'makespan' && !context.traits.hasSteps
  const hotRate = isPacking ? parameters.packingHotRate : parameters.hotRate
  const coldRate = isPacking ? parameters.packingColdRate : parameters.coldRate
  const start = { steps: context.steps, used: context.used }
  const thermostat = new Thermostat(cooling.scale, context)
  const atStake = scaleOf(context)
  walk.load(lines)
  let handed = { steps: context.steps, improvements: walk.improvements }
  let [moves, progress, rate] = [0, 0, coldRate]
  while (progress < 1 && scaleOf(context) === atStake) {
    moves += runSlice(context, walk, thermostat, rate, Math.min(SLICE_STEPS, cooling.steps / 8))
    if (
      walk.improvements > handed.improvements &&
      context.steps > handed.steps + HAND_OVER_PERIOD * problem.jobCount
    ) {
      best.offer(walk.bestLines())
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
  const found = walk.bestLines()
  best.offer(found)
  return found
}

/** Gives the number of moves tried. */
function runSlice(context: Context, walk: Walk, thermostat: Thermostat, rate: number, steps: number): number {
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
