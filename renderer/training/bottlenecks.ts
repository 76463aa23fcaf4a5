import type { Congestion } from '../../core/schedule/backtest/congestion'
import { sum } from '../../core/statistics/mean'
import { formatList, formatPercent } from '../shared/format'
import { countBottlenecks } from './weights'

/** Jobs also wait in front of a machine that gets a whole morning's orders at once, and then stands idle. */
const LEAST_USE = 0.7
/** With a smaller part of all the waiting, more hours there would change little. */
const LEAST_WAITING = 1 / 3

const useOf = ({ busy, open }: Congestion): number => (open > 0 ? busy / open : 0)

/** The few machines that work most of their time, and in front of which jobs did much of their waiting. */
export function bottlenecksOf(machines: readonly Congestion[]): {
  names: string[]
  title: string
  text: string
} {
  const waiting = sum(machines.map((machine) => machine.waiting))
  const falling = machines
    .map((machine) => (useOf(machine) >= LEAST_USE ? machine : { ...machine, waiting: 0 }))
    .sort((a, b) => b.waiting - a.waiting)
  const leaders = falling.slice(0, countBottlenecks(falling.map((machine) => machine.waiting)))
  const part = sum(leaders.map((machine) => machine.waiting)) / waiting
  const found = part >= LEAST_WAITING ? leaders : []
  const names = found.map(({ machine }) => machine)
  if (found.length === 0) {
    const busiest = machines.reduce((a, b) => (useOf(b) > useOf(a) ? b : a))
    return {
      names,
      title: 'No machine stands out as a bottleneck',
      text: `In the replay the busiest, ${busiest.machine}, worked ${formatPercent(useOf(busiest), 0)} of its time.`,
    }
  }
  const uses = formatList(found.map((machine) => formatPercent(useOf(machine), 0)))
  const isOne = found.length === 1
  return {
    names,
    title: `${isOne ? 'Bottleneck' : 'Bottlenecks'}: ${formatList(names)}`,
    text: `In the replay ${isOne ? 'it' : 'they'} worked ${uses} of the time, and ${formatPercent(part, 0)} of all waiting was there.`,
  }
}
