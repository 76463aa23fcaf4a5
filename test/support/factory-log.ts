// The work log of a generated factory that a foreman ran, earliest due first.
import { dayOfStart, type LogRow } from '../../core/problem/work-log'
import { runFactory, type Factory, type Step } from './factory'

/** `heldFor` gives the working minutes from an order's arrival until its material is there, which the log does not show. */
export function logOf(factory: Factory, heldFor: (order: Step['order']) => number = () => 0) {
  const { wallAt } = factory
  const rows: LogRow[] = []
  const changeovers = new Map<Step, number>()
  const dueOf = ({ order }: Step) => order.due ?? order.arrival
  const ends = runFactory(factory, {
    arrived() {},
    choose(machine, steps, { now, changeover }) {
      const there = steps.filter(({ order }) => order.arrival + heldFor(order) <= now)
      const [step = null] = there.sort((a, b) => dueOf(a) - dueOf(b))
      if (step) changeovers.set(step, changeover(machine, step))
      return step
    },
    finished({ step, machine, start, end }) {
      const { options: _options, type = '', ...job } = step.job
      const begin = start + changeovers.get(step)!
      // A job's size shows only in its quantity.
      const quantity = Math.min(...step.usual.values())
      const times = { start: wallAt(begin), end: wallAt(end, true), load: end - begin }
      rows.push({ ...job, type, quantity, machine, day: dayOfStart(times.start, 0), ...times })
    },
  })
  return { rows: rows.sort((a, b) => a.start! - b.start!), ends }
}
