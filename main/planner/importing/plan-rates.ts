import type { Rate } from '../../../core/estimate/rates'
import { minutesFor } from '../../../core/estimate/run-times'
import type { Tally } from '../../../core/intake/overlay'
import { groupBy } from '../../../core/problem/group-by'
import { nameKey } from '../../../core/problem/names'
import type { History } from '../data/history'
import type { JobLine } from '../data/job-lines'
import { namerOf } from '../data/machines'

/** A time a piece is hard to judge by eye, so the preview shows that of a job of this many. */
const QUANTITY_SHOWN = 100

/** How these rates stand to those that the workspace has. */
export function tallyRates(rates: readonly Rate[], history: History): Tally {
  const nameOf = namerOf([...history.machines, ...history.retired])
  const keyOf = ({ type, step, machine }: Rate): string =>
    `${nameKey(type)}\t${step}\t${nameKey(nameOf(machine))}`
  const known = new Map(history.rates.map((rate) => [keyOf(rate), rate]))
  const tally = { added: 0, changed: 0, same: 0 }
  for (const rate of rates) {
    const before = known.get(keyOf(rate))
    const isSame = before?.minutesEach === rate.minutesEach && before.setup === rate.setup
    tally[!before ? 'added' : isSame ? 'same' : 'changed']++
  }
  return tally
}

/** A line for each type and step, as if it were a job. */
export function rateLines(rates: readonly Rate[]): JobLine[] {
  return Array.from(groupBy(rates, ({ type, step }) => `${type}\t${step}`).values(), (own) => {
    const shown = own.map(({ machine, minutesEach, setup = 0 }) => ({
      name: machine,
      amount: minutesFor({ setup, rate: minutesEach }, QUANTITY_SHOWN),
    }))
    return {
      id: '',
      type: own[0].type,
      step: own[0].step,
      quantity: QUANTITY_SHOWN,
      options: { shown, count: own.length },
    }
  })
}
