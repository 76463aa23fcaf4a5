import { nameKey } from '../../problem/names'
import type { Past, PastOrder } from '../past/past'
import { NO_FAMILY } from '../problem/changeovers'
import type { NamedProblem } from '../problem/build'
import { leastMinutes, type Problem } from '../problem/problem'
import type { ClockModel } from './model'
import type { Outlook } from './prices'
import { USUAL_PRICING } from './pricing'

/** The time of day, in minutes, of a problem's minute 0. */
export function originMinuteOf({ clock }: NamedProblem, midnight: number): number {
  return (clock.wallAt(0) - midnight) / 60
}

/** The model's prices for this problem's machines. One that is new gets the mean weight. */
export function learnedOutlook(model: ClockModel, problem: NamedProblem, midnight: number): Outlook {
  const weights = new Map(model.machines.map((name, i) => [nameKey(name), model.alpha[i]]))
  return {
    alpha: problem.machines.map((name) => weights.get(nameKey(name)) ?? 1),
    pricing: model.pricing,
    profile: model.profile,
    originMinute: originMinuteOf(problem, midnight),
  }
}

/** Nothing learned: one price for all machines, all day. The jobs that are `known` give the scale. */
export function plainOutlook(problem: Problem, known: readonly number[]): Outlook {
  const { optionStart, optionMachine, machineCount } = problem
  const machines = new Set<number>()
  let [work, priority] = [0, 0]
  for (const job of known) {
    for (let k = optionStart[job]; k < optionStart[job + 1]; k++) machines.add(optionMachine[k])
    work += leastMinutes(problem, job)
    priority += problem.priority[job]
  }
  return {
    alpha: new Float64Array(machineCount).fill(1),
    pricing: USUAL_PRICING[problem.objective],
    profile: {
      work: [],
      jobMinutes: work / known.length || 1,
      priority: priority / known.length || 1,
      machines: machines.size || 1,
    },
    originMinute: 0,
  }
}

const lastRenumbered = new WeakMap<ClockModel, { numbering: string; days: Past['days'] }>()

/** The model's past days in this problem's numbers. An order that no machine here can run is left without steps. */
export function pastDaysFor(model: ClockModel, problem: NamedProblem): Past['days'] {
  const numbers = new Map(problem.machines.map((name, i) => [nameKey(name), i]))
  const machines = model.machines.map((name) => numbers.get(nameKey(name)))
  const families = model.past.families.map((name) => problem.families.indexOf(name))
  // A desk asks at every decision, nearly always with the same numbers.
  const [numbering, last] = [JSON.stringify([machines, families]), lastRenumbered.get(model)]
  if (last?.numbering === numbering) return last.days
  const renumbered = (order: PastOrder): PastOrder => {
    const steps = order.steps.map((step) => ({
      family: step.family === NO_FAMILY ? NO_FAMILY : families[step.family],
      machines: step.machines.map((i) => machines[i]).filter((i) => i !== undefined),
      minutes: step.minutes.filter((_, k) => machines[step.machines[k]] !== undefined),
    }))
    return { ...order, steps: steps.every((step) => step.machines.length > 0) ? steps : [] }
  }
  const days = model.past.days.map((day) => day.map(renumbered))
  lastRenumbered.set(model, { numbering, days })
  return days
}
