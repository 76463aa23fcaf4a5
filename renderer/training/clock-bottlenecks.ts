import type { Congestion } from '../../core/evaluate/clock/congestion'
import { sum } from '../../core/statistics/mean'
import { formatList, formatPercent } from '../shared/format'
import { countBottlenecks } from './weights'

/** Jobs also wait in front of a machine that gets a whole morning's orders at once, and then stands idle. */
const LEAST_USE = 0.7

const useOf = ({ busy, open }: Congestion): number => (open > 0 ? busy / open : 0)

/** The few machines that work most of their time, and in front of which jobs did most of their waiting. */
export function clockBottlenecks(machines: readonly Congestion[]): {
  names: string[]
  title: string
  text: string
} {
  const falling = machines.toSorted((a, b) => b.waiting - a.waiting)
  const waiting = sum(falling.map((machine) => machine.waiting))
  const count = waiting > 0 ? countBottlenecks(falling.map((machine) => machine.waiting)) : 0
  const found = falling.slice(0, count).filter((machine) => useOf(machine) >= LEAST_USE)
  const names = found.map(({ machine }) => machine)
  if (found.length === 0) {
    const busiest = machines.reduce((a, b) => (useOf(b) > useOf(a) ? b : a))
    return {
      names,
      title: 'No machine stands out as a bottleneck',
      text: `In the replay the busiest, ${busiest.machine}, worked ${formatPercent(useOf(busiest), 0)} of its time.`,
    }
  }
  const part = formatPercent(sum(found.map((machine) => machine.waiting)) / waiting, 0)
  const uses = formatList(found.map((machine) => formatPercent(useOf(machine), 0)))
  const isOne = found.length === 1
  return {
    names,
    title: `${isOne ? 'Bottleneck' : 'Bottlenecks'}: ${formatList(names)}`,
    text: `In the replay ${isOne ? 'it' : 'they'} worked ${uses} of the time, and ${part} of all waiting was there.`,
  }
}
