import { emptyDetails } from '../../core/problem/detail-columns'
import type { Day } from '../../core/problem/day'
import { generatedShop, type Shape } from '../support/instances'

/** The generated shop, cut into days of equal length. */
export function generatedDays(shape: Shape, days: number): Day[] {
  const { machines, jobStart, optionStart, machine, load } = generatedShop(shape)
  const jobs = Math.floor(shape.jobs / days)
  const amounts = jobs * shape.options
  return Array.from({ length: days }, (_, day) => ({
    label: `Day ${day + 1}`,
    machines,
    ids: Array.from({ length: jobs }, (_, t) => `J${t + 1}`),
    jobStart: jobStart.slice(0, jobs + 1),
    optionStart: optionStart.slice(0, amounts + 1),
    machine: machine.subarray(day * amounts, (day + 1) * amounts),
    load: load.subarray(day * amounts, (day + 1) * amounts),
    details: emptyDetails(),
    recorded: [],
    recordedLoads: [],
    optionNames: [],
  }))
}
