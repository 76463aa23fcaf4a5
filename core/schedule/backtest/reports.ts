// The weeks and the promises in words, for the commands and the Training screen alike.
import type { ClockObjective } from '../../problem/clock-objective'
import { formatPercent } from '../../words/format'
import type { ClockModel } from '../dispatch/learned'
import type { WeekRung, WeeksTrial } from '../dispatch/rule'
import type { PromiseWay } from './promises'

export const PROMISE_NAMES: Record<PromiseWay, string> = {
  promise: 'Loadline’s promise',
  plan: 'The plan’s ready time',
  naive: 'What 9 in 10 earlier orders took',
}

const RUNG_NAMES: Record<WeekRung, string> = {
  foreman: 'Earliest due first, else first come',
  usual: 'Loadline’s usual rule',
  weights: 'The usual rule with α',
  fitted: 'Fitted to this shop',
}

const COSTS: Record<ClockObjective, string> = {
  makespan: 'the time until a week’s work is done',
  flow: 'lead time',
  tardiness: 'lateness, and a little for lead time',
}

const KEPT: Record<Exclude<WeekRung, 'foreman' | 'fitted'>, string> = {
  usual: 'the usual rule, without α, since neither α nor a fit to this shop gained clearly',
  weights: 'the usual rule with α, since a fit to this shop gained nothing clear',
}

export interface WeekRow {
  name: string
  /** Over that of the foreman's rule. */
  cost: number
  isKept: boolean
}

export function weekRows({ ladder, kept }: WeeksTrial): WeekRow[] {
  const [{ cost: plain }] = ladder
  return ladder.map(({ rung, cost }) => ({
    name: RUNG_NAMES[rung],
    cost: cost === plain ? 1 : cost / plain,
    isKept: rung === kept,
  }))
}

/** `isRetried` says that the figures are of other days than those by which the rule was kept. */
export function describeWeeks(
  { rule, kept, ladder }: WeeksTrial,
  { objective, moves }: Pick<ClockModel, 'objective' | 'moves'>,
  isRetried = false,
): string[] {
  const change = (from: WeekRung, to: WeekRung): string => {
    const [before = 0, after = 0] = [from, to].map((own) => ladder.find(({ rung }) => rung === own)?.cost)
    const part = Math.abs(after / before - 1)
    if (!(part > 0.005 && part < Infinity)) return 'changes nothing'
    return `${after < before ? 'takes off' : 'adds'} ${formatPercent(part, 0)}`
  }
  const which =
    kept === 'usual' || kept === 'weights'
      ? KEPT[kept]
      : `a rule that is fitted to this shop, ${rule.alphaPower > 0 ? 'with' : 'without'} α`
  return [
    `In these simulated weeks, work runs on from day to day and times vary as they did in the past. The cost is ${COSTS[objective]}.`,
    `To choose each next job on a floor that reports, training ${isRetried ? 'on the earlier days ' : ''}kept ${which}.`,
    `Against the earliest due first, that ${change('foreman', kept)}. α by itself ${change('usual', 'weights')}.`,
    ...(moves
      ? []
      : [
          'The weeks let a waiting job go to any of its machines. This model allows no moves, so its desk will gain less.',
        ]),
  ]
}

export function describeChecks(count: number): string {
  return `Orders here wait long for reasons that no plan shows, so the desk’s first promises are corrected by how ${count} orders of the log really ended.`
}
