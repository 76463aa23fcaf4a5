import type { ClockBacktest } from '../../core/schedule/backtest/backtest'
import { LAYER_POLICIES, type ClockContender } from '../../core/schedule/backtest/contenders'
import { improvement } from '../../core/statistics/advantage'
import { mean } from '../../core/statistics/mean'
import { formatMinutes } from '../shared/format'
import { describeStep } from './backtest-figures'

export const RULE_NAMES: Record<ClockContender, string> = {
  'earliest-finish': 'Whoever finishes first',
  fastest: 'The fastest machine',
  insertion: 'Insertion (nothing learned)',
  'equal-weights': 'With learned arrivals',
  weights: 'With α',
  steered: 'With α and looking ahead',
}

const RUNGS: [ClockContender, string][] = [
  ['earliest-finish', 'Each job joins the end of a line.'],
  ['insertion', 'Each job takes the place that harms known orders least.'],
  ['equal-weights', 'Time that later orders will need has a price, the same on every machine.'],
  ['weights', 'Each machine’s time has its own price.'],
  ['steered', 'Tries each choice against past days, unless orders have steps.'],
]

interface Rung {
  name: string
  how: string
  /** Minutes on a mean day. */
  value: number
  /** What it adds to the rung before it. */
  adds: string
  isKept: boolean
}

/** By day. JSON turns the Infinity of a day that outlasts the shifts into null. */
export function valuesOf({ days }: Pick<ClockBacktest, 'days'>, policy: ClockContender): number[] {
  return days.map(({ results }) => results.find((result) => result.policy === policy)?.value ?? Infinity)
}

export function formatValue(minutes: number): string {
  return Number.isFinite(minutes) ? formatMinutes(minutes) : 'Outlasts the shifts'
}

/** Each rule against the one before it, so that a gain is credited to what brought it. */
export function rungsOf(backtest: Pick<ClockBacktest, 'days' | 'layer'>): Rung[] {
  return RUNGS.map(([policy, how], at) => {
    const values = valuesOf(backtest, policy)
    const before = at > 0 ? valuesOf(backtest, RUNGS[at - 1][0]) : []
    const isComparable = at > 0 && [...values, ...before].every(Number.isFinite)
    return {
      name: RULE_NAMES[policy],
      how,
      value: mean(values),
      adds: isComparable ? describeStep(improvement(values, before, false)) : '',
      isKept: policy === LAYER_POLICIES[backtest.layer],
    }
  })
}

/** What the rules are measured against. Only what no plan can beat is called a bound. */
export function yardsticksOf({ days }: Pick<ClockBacktest, 'days'>): Pick<Rung, 'name' | 'how' | 'value'>[] {
  const bounds = days.flatMap(({ bound }) => bound ?? [])
  const best = {
    name: 'Best plan found in hindsight',
    how: 'A search that knew the whole day. A longer one might do better.',
    value: mean(days.map(({ bestPlan }) => bestPlan)),
  }
  return bounds.length < days.length
    ? [best]
    : [best, { name: 'The bound', how: 'No plan could have beaten this.', value: mean(bounds) }]
}
