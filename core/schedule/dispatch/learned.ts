import type { ClockObjective } from '../../problem/clock-objective'
import { groupBy } from '../../problem/group-by'
import { nameKey } from '../../problem/names'
import type { Shop } from '../../problem/shop'
import type { ArrivalProfile } from '../cost/arrival-profile'
import type { Outlook } from '../cost/prices'
import type { Pricing } from '../cost/pricing'
import type { NamedProblem } from '../model/build'
import { NO_FAMILY } from '../model/changeovers'
import type { Past, PastOrder, PastStep } from '../model/past-order'
import type { WeeksTrial } from './rule'

/** Each adds to the one before: nothing learned, α, and α with looking ahead. */
export const LAYERS = ['plain', 'weights', 'look-ahead'] as const
export type Layer = (typeof LAYERS)[number]

/** All that is learned from past days on the clock. Plain JSON. */
export interface ClockModel {
  objective: ClockObjective
  /** Whether a job may change its machine until it starts. */
  moves: boolean
  shop: Shop
  days: number
  jobs: number
  /** Whether the history had only starts, so that each order's first start stood in for its arrival. */
  arrivalsFromStarts: boolean
  /** What a minute of each machine is worth to later jobs, against the mean machine. A work centre has an entry for each of its own. */
  machines: string[]
  alpha: number[]
  /** The same for a minute of one person or tool, where past jobs needed any. */
  resources?: { name: string; alpha: number }[]
  pricing: Pricing
  profile: ArrivalProfile
  /** The latest days' orders, for looking ahead. They number the machines as above. */
  past: Past
  /** Where orders come in batches: the working days from one of those days to the next. */
  daysApart?: number
  /** The highest layer that proved itself. */
  layer: Layer
  /** Each layer's mean cost on the held-out days. Empty where the history was too short to hold any out. */
  ladder: { layer: Layer; cost: number }[]
  /** A mean past day's cost, and the most by which a replayed day was ever behind the plain rule. */
  usualCost: number
  usualLag: number
  /** For a floor that reports, where the history showed how its times vary. */
  weeks?: WeeksTrial
  /** Where a log's orders were held up: by how much they outlasted the futures, for the desk's first promises. */
  checks?: [likely: number, promise: number][]
}

/** The time of day, in minutes, of a problem's minute 0. */
export function originMinuteOf({ clock }: NamedProblem, midnight: number): number {
  return (clock.wallAt(0) - midnight) / 60
}

/** The model's prices for this problem. A machine that is new gets the mean weight, and a resource none. */
export function learnedOutlook(model: ClockModel, problem: NamedProblem, midnight: number): Outlook {
  const weights = new Map(model.machines.map((name, i) => [nameKey(name), model.alpha[i]]))
  const resourceWeights = new Map(model.resources?.map(({ name, alpha }) => [nameKey(name), alpha]))
  return {
    alpha: problem.machines.map((name) => weights.get(nameKey(name)) ?? 1),
    resourceAlpha: problem.book.resources.names.map((name) => resourceWeights.get(nameKey(name)) ?? 0),
    pricing: model.pricing,
    profile: model.profile,
    originMinute: originMinuteOf(problem, midnight),
  }
}

type Numbering = Pick<NamedProblem, 'machines' | 'families'>
type PastOf = Pick<ClockModel, 'machines' | 'past'>

function numberingFor(model: PastOf, problem: Numbering): [(number | undefined)[], number[]] {
  const units = groupBy(problem.machines.keys(), (i) => nameKey(problem.machines[i]))
  return [
    model.machines.map((name) => units.get(nameKey(name))?.shift()),
    model.past.families.map((name) => problem.families.indexOf(name)),
  ]
}

/** Gives one of the model's past orders in this problem's numbers. One that no machine here can run is left without steps. */
export function renumberer(model: PastOf, problem: Numbering): (order: PastOrder) => PastOrder {
  const [machines, families] = numberingFor(model, problem)
  return (order) => {
    const steps = order.steps.map((past) => {
      const family = past.family === NO_FAMILY ? NO_FAMILY : families[past.family]
      const step: PastStep = { family, machines: [], minutes: [] }
      past.machines.forEach((i, k) => {
        const machine = machines[i]
        if (machine === undefined) return
        step.machines.push(machine)
        step.minutes.push(past.minutes[k])
      })
      return step
    })
    return { ...order, steps: steps.every((step) => step.machines.length > 0) ? steps : [] }
  }
}

const lastRenumbered = new WeakMap<ClockModel, { numbering: string; days: Past['days'] }>()

/** All the model's past days in this problem's numbers. */
export function pastDaysFor(model: ClockModel, problem: NamedProblem): Past['days'] {
  // A desk asks at every decision, nearly always with the same numbers.
  const [numbering, last] = [JSON.stringify(numberingFor(model, problem)), lastRenumbered.get(model)]
  if (last?.numbering === numbering) return last.days
  const renumbered = renumberer(model, problem)
  const days = model.past.days.map((day) => day.map(renumbered))
  lastRenumbered.set(model, { numbering, days })
  return days
}
