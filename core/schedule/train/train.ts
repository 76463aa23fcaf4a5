import type { Day } from '../../problem/day'
import { groupBy } from '../../problem/group-by'
import { InputError } from '../../problem/input-error'
import type { OnProgress } from '../../problem/progress'
import { variationOf } from '../../estimate/variation'
import type { Variation } from '../../problem/variation'
import type { LogRow } from '../../problem/work-log'
import type { ClockModel } from '../dispatch/learned'
import { USUAL_PRICING } from '../cost/pricing'
import { arrivalProfile } from '../cost/arrival-profile'
import type { PastOrder, PastStep } from '../model/past-order'
import { mean, sum } from '../../statistics/mean'
import { holdOut } from '../../learn/hold-out'
import { dualAlpha } from './dual-alpha'
import { fitPrices } from './fit-prices'
import { daysApartOf, pastDaysOf, type ReplayDay } from './history'
import { tryLayers, tryWeights, UNTRIED, withoutTrial } from './ladder'
import type { LogSetting } from './logged-floor'
import { orderLogOf } from './logged-orders'
import { isHeldUp, startingChecks } from './past-promises'
import { learnRule, Weeks } from './weeks'

export interface ClockSettings extends LogSetting {
  moves?: boolean
  /** Takes a fraction of the time: the dual's α is not fitted further, and looking ahead is not tried. */
  quick?: boolean
  /** The rows behind those days that come from a work log, in order of date. They show how times vary. */
  log?: readonly LogRow[]
  /** How times vary, where no log shows it. */
  variation?: Variation
}

/** Fewer measured runs than this say too little of how times vary to fit a rule to it. */
const FEWEST_RUNS = 30
/** The latest so many rows tell how times vary, as they do at the desk. */
const MOST_LOG_ROWS = 5000

/** With fewer days, one day's luck would decide which layer is kept. */
export const FEWEST_DAYS_TO_TRY = 5
const MOST_HELD_OUT = 15
/** A model keeps the latest days up to this many options, which is about 1 MB of JSON. */
const MOST_KEPT_OPTIONS = 60_000
/** The dual's α is for days without waiting. Its power is lowered to this, the middle of fits on generated shops. */
const DUAL_POWER = { makespan: 1.1, flow: 0.8, tardiness: 0.8 }

/** Learns α and its pricing from the earlier days, tries the layers on the later ones, and then learns from all. */
export function trainClock(
  history: readonly Day[],
  settings: ClockSettings,
  onProgress?: OnProgress,
): ClockModel {
  const days = history.filter((day) => day.ids.length > 0)
  if (days.length === 0)
    throw new InputError('There are no past jobs to learn from.', 'Import at least one day.')
  const { log = [], shop, quick } = settings
  const variation = quick ? undefined : measuredVariation(settings)
  const isChecked = variation && log.length > 0 && isHeldUp(variation)
  if (isChecked) onProgress?.(0, 'Checking promises against the log')
  const checks = isChecked ? startingChecks(orderLogOf(log, shop), settings) : []
  const facts = {
    arrivalsFromStarts: days.some((day) => day.arrivalsFromStarts),
    ...(checks.length > 0 && { checks }),
  }
  const stage = (step: string, from: number, to: number) => (fraction: number) =>
    onProgress?.(from + fraction * (to - from), step)
  if (days.length < FEWEST_DAYS_TO_TRY) {
    const past = pastDaysOf(days, settings)
    const model = learn(past, settings, stage('Fitting α', 0, 1))
    return { ...model, ...withoutTrial(model, past), ...facts }
  }

  const { earlier, later } = holdOut(days, MOST_HELD_OUT)
  const past = pastDaysOf([...earlier, ...later], settings)
  const first = learn(past.slice(0, earlier.length), settings, stage('Fitting α to the earlier days', 0, 0.3))
  const trial = (quick ? tryWeights : tryLayers)(
    first,
    past.slice(earlier.length),
    stage('Trying it on the later days', 0.3, 0.6),
  )
  if (variation) onProgress?.(0.6, 'Playing weeks with varying times')
  const weeks =
    variation &&
    learnRule(
      new Weeks(past.slice(0, earlier.length), first.alpha, variation),
      new Weeks(past.slice(earlier.length), first.alpha, variation),
    )
  const model = learn(past, settings, stage('Fitting α to all days', 0.75, 1))
  return { ...model, ...trial, ...facts, ...(weeks && { weeks }) }
}

/** Undefined unless enough runs were measured. */
export function measuredVariation({ log = [], shop, variation }: ClockSettings): Variation | undefined {
  const shown = log.length >= FEWEST_RUNS ? variationOf(log.slice(-MOST_LOG_ROWS), shop) : undefined
  return [shown, variation].find((each) => each && each.runs >= FEWEST_RUNS)
}

function learn(
  days: readonly ReplayDay[],
  settings: ClockSettings,
  onProgress: (fraction: number) => void,
): ClockModel {
  const { objective, shop, moves = false } = settings
  const { machines, families, supplies, book } = days[0].emptyShop
  const orders = days.map((day) => day.orders)
  const profile = arrivalProfile(orders)
  const dual = dualAlpha(days)
  const [alpha, resourceAlpha] = [dual.alpha, dual.resourceAlpha].map((weights) =>
    weights.map((weight) => weight ** DUAL_POWER[objective]),
  )
  const usual = { alpha, resourceAlpha, pricing: USUAL_PRICING[objective], profile, originMinute: 0 }
  const fitted = settings.quick ? usual : fitPrices(days, usual, moves, onProgress)
  // Scaling α to a mean of 1 changes no choice, since the prices take up the factor.
  const scale =
    mean(Array.from(fitted.alpha)) +
    sum(supplies.map(({ count }, resource) => count * fitted.resourceAlpha[resource])) / machines.length
  const centres = groupBy(machines.keys(), (i) => machines[i])
  const resources = book.resources.names.map((name, resource) => ({
    name,
    alpha: fitted.resourceAlpha[resource] / scale,
  }))
  const daysApart = daysApartOf(days)
  const { minute, depth, congestion } = fitted.pricing
  const rescaled =
    objective === 'makespan'
      ? {}
      : { minute: scale * minute, depth: scale * depth, congestion: scale * congestion }
  return {
    objective,
    moves,
    shop,
    days: days.length,
    jobs: sum(orders.map((day) => sum(day.map(({ steps }) => steps.length)))),
    arrivalsFromStarts: false,
    machines,
    alpha: machines.map((name) => mean((centres.get(name) ?? []).map((i) => fitted.alpha[i])) / scale),
    ...(resources.length > 0 && { resources }),
    pricing: { ...fitted.pricing, ...rescaled },
    profile,
    past: { families: families.names, days: latestDays(orders) },
    ...(daysApart > 1 && { daysApart }),
    ...UNTRIED,
  }
}

function latestDays(days: readonly PastOrder[][]): PastOrder[][] {
  const kept: PastOrder[][] = []
  let options = 0
  for (const day of days.toReversed()) {
    options += sum(day.map(({ steps }) => sum(steps.map(({ machines }) => machines.length))))
    if (options > MOST_KEPT_OPTIONS && kept.length > 0) break
    kept.unshift(day.map((order) => ({ ...order, steps: order.steps.map(byMachineAlone) })))
  }
  return kept
}

/** Only jobs that need nothing but a machine are looked ahead for, so a scenario takes each machine's quickest option. */
function byMachineAlone({ family, machines, minutes }: PastStep): PastStep {
  const quickest = new Map<number, number>()
  machines.forEach((machine, k) =>
    quickest.set(machine, Math.min(minutes[k], quickest.get(machine) ?? Infinity)),
  )
  return { family, machines: [...quickest.keys()], minutes: [...quickest.values()] }
}
