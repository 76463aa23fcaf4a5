import type { ClockObjective } from '../../problem/clock-objective'
import { formatCount, formatMinutes } from '../../words/format'
import { machineAt, machineOf, minutesAt, type PlacedWork } from '../floor/work'
import { causeOf, plannedRiskOf } from '../reports/risk'
import type { Schedule } from '../timing/schedule'
import type { Alternative } from './alternatives'

const AIMS: Record<ClockObjective, string> = {
  makespan: 'to finish all the work early',
  flow: 'to keep lead times short',
  tardiness: 'to keep due dates',
}

const HARMS: Record<ClockObjective, string> = {
  makespan: 'the work would be spread less evenly',
  flow: 'orders would wait longer in all',
  tardiness: 'other orders would be held up more',
}

/** A step that would end less than this many seconds sooner elsewhere ends as soon. */
const AS_SOON = 60

/** Why an order's steps got their machines. Each claim is one that the figures of its alternatives bear out. */
export function whyPlaced(
  schedule: Schedule,
  steps: readonly PlacedWork[],
  alternatives: readonly Alternative[][],
  { isLearned, isRushed }: { isLearned: boolean; isRushed: boolean },
): string {
  const order = schedule.orderWith(steps[0])
  const risk = plannedRiskOf(schedule, order)
  if (risk === 'stuck') return causeOf(schedule, order).cause
  return [
    whyMachines(schedule, steps, alternatives, isLearned),
    ...(isRushed
      ? ['It goes ahead of work within the frozen time, since it would be late behind that.']
      : []),
    ...(risk === 'late' ? [causeOf(schedule, order).cause] : []),
  ].join(' ')
}

export function whyPlacedTogether({ objective }: Schedule, orders: number): string {
  if (orders === 1) return `Placed from the queue, ${AIMS[objective]}.`
  return `One of ${formatCount(orders, 'order')} that were placed together, ${AIMS[objective]}.`
}

function whyMachines(
  schedule: Schedule,
  steps: readonly PlacedWork[],
  alternatives: readonly Alternative[][],
  isLearned: boolean,
): string {
  const [isOne, machine] = [steps.length === 1, machineOf(steps[0])]
  if (steps.some(({ held }) => held))
    return isOne ? `${machine} was chosen by hand.` : 'Its machines were chosen by hand, at least in part.'
  if (alternatives.every(({ length }) => length === 0))
    return isOne ? `Only ${machine} can take it.` : 'Each step has only one machine that can take it.'

  const rivals = steps.flatMap((work, at) =>
    alternatives[at]
      .filter(({ option }) => option !== work.option)
      .map((rival) => ({
        work,
        rival,
        own: alternatives[at].find(({ option }) => option === work.option),
        sooner: schedule.slotOf(work).end - rival.end,
      })),
  )
  const [first] = rivals.filter(({ sooner }) => sooner >= AS_SOON).sort((a, b) => b.sooner - a.sooner)
  if (!first)
    return isOne
      ? `No other machine would finish it sooner than ${machine}.`
      : 'No step would finish sooner on another machine.'

  const { work, rival, own, sooner } = first
  const other = machineAt(work, rival.option)
  const [what, by] = [isOne ? 'it' : `step ${steps.indexOf(work) + 1}`, formatMinutes(sooner / 60)]
  const claim = `${other} could finish ${what} sooner, by ${by}, but`
  const isDearer = own !== undefined && rival.harm + rival.price > own.harm + own.price
  if (isDearer && rival.harm - own.harm >= rival.price - own.price)
    return `${claim} ${HARMS[schedule.objective]}.`
  if (isDearer && isLearned) return `${claim} its time is worth more to the orders that are still expected.`
  // The rule that learns nothing expects no orders. It only counts every minute of machine time as a cost.
  const longer = minutesAt(work, rival.option) - minutesAt(work, work.option)
  if (isDearer && longer >= AS_SOON / 60)
    return `${claim} would use ${formatMinutes(longer)} more machine time.`
  return `${claim} the plan as a whole came out better with it on ${machineOf(work)}.`
}
