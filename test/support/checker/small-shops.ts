// Shorthand for shops and plans that a test writes out. Times are minutes from ORIGIN, which is a Monday.
import type { Job, Machine, Option } from '../../../core/problem/job'
import type { ShiftRow, Shop } from '../../../core/problem/shop'
import { ORIGIN, type ClockShop } from '../clock-shops'
import type { PlanRow } from './work'

export const at = (minute: number) => ORIGIN + 60 * minute

export const option = (machine: string, load: number, more?: Partial<Option>): Option => ({
  amounts: [{ machine, load }],
  ...more,
})

export const job = (id: string, machine: string, load: number, more?: Partial<Job>): Job => ({
  id,
  options: [option(machine, load)],
  ...more,
})

export const daily = (machine: string | undefined, from: number, to: number, count?: number): ShiftRow => ({
  machine,
  days: [0, 1, 2, 3, 4, 5, 6],
  hours: { from, to },
  count,
})

export const shopOf = (jobs: Job[], shop?: Partial<Shop>, ...machines: Partial<Machine>[]): ClockShop => ({
  jobs,
  machines: machines.map((machine) => ({ name: '', capacity: 1, backlog: 0, ...machine })),
  shop: { zone: 'UTC', shifts: [], changeovers: [], ...shop },
})

export const row = (
  job: string,
  machine: string,
  start: number,
  end: number,
  more?: Partial<PlanRow>,
): PlanRow => ({
  job,
  machine,
  start,
  end,
  ...more,
})
