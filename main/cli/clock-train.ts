import { keptCheapest, LAYER_NAMES } from '../../core/schedule/backtest/contenders'
import { describeChecks, describeWeeks, weekRows } from '../../core/schedule/backtest/reports'
import type { ClockModel } from '../../core/schedule/dispatch/learned'
import { OUTSIDE } from '../../core/schedule/model/plant'
import { FEWEST_DAYS_TO_TRY } from '../../core/schedule/train/train'
import { CLOCK_OBJECTIVE_WORDS } from '../../core/words/clock-words'
import { formatCount, formatMinutes, formatPercent } from '../../core/words/format'
import { printTable } from './output'

export function printClockModel({
  objective,
  jobs,
  days,
  machines,
  alpha,
  resources = [],
  ladder,
  layer,
  moves,
  weeks,
  checks,
}: ClockModel): void {
  console.log(
    `Learned ${objective} on the clock from ${formatCount(jobs, 'job')} on ${formatCount(days, 'day')}.\n`,
  )
  const weights = new Map(machines.map((name, i) => [name, alpha[i].toFixed(3)]))
  weights.delete(OUTSIDE)
  printTable([['machine', resources.length > 0 ? 'α' : 'α (mean 1)'], ...weights])
  if (resources.length > 0) {
    console.log()
    printTable([['person or tool', 'α'], ...resources.map(({ name, alpha: own }) => [name, own.toFixed(3)])])
  }
  console.log()
  if (ladder.length === 0) {
    const cause =
      days < FEWEST_DAYS_TO_TRY
        ? `that takes at least ${FEWEST_DAYS_TO_TRY} days`
        : 'their work outlasts the shifts'
    console.log(
      `α could not be tried on later days, since ${cause}. A rule that learns nothing will ${weeks ? 'place new orders' : 'decide'}.`,
    )
  } else printLadder({ objective, ladder, layer })
  if (weeks && ladder.length > 0)
    console.log(
      '\nThose days start empty and run exactly to time, and decide only how a new order is placed.',
    )
  if (weeks) printWeeks(weeks, { objective, moves })
  if (checks) console.log(`\n${describeChecks(checks.length)}`)
}

function printLadder({ objective, ladder, layer }: Pick<ClockModel, 'objective' | 'ladder' | 'layer'>): void {
  printTable([
    ['on held-out days', `${CLOCK_OBJECTIVE_WORDS[objective].value} a day`, ''],
    ...ladder.map((rung) => [
      LAYER_NAMES[rung.layer],
      formatMinutes(rung.cost),
      rung.layer === layer ? 'kept' : '',
    ]),
  ])
  if (!keptCheapest({ layer, ladder }))
    console.log(
      '\nThese days were too few to tell the layers apart, so the one that usually does better was kept.',
    )
}

export function printWeeks(...[weeks, ...rest]: Parameters<typeof describeWeeks>): void {
  console.log()
  printTable([
    ['on weeks with varying times', 'cost', ''],
    ...weekRows(weeks).map(({ name, cost, isKept }) => [name, formatPercent(cost, 0), isKept ? 'kept' : '']),
  ])
  console.log(`\n${describeWeeks(weeks, ...rest).join(' ')}`)
}
