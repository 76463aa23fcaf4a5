import type { Job } from '../../../core/problem/job'
import type { Shop } from '../../../core/problem/shop'
import type { ClockShop } from '../clock-shops'
import { endOfWork, hoursOf, type Hours } from './hours'

/** One of a work centre's alike machines, as it is before its next job. */
export interface Unit {
  machine: string
  hours: Hours
  free: number
  family?: string
}

export const familyOf = (job: Job) => job.family ?? job.type

/** A machine's units before their first jobs. */
export function unitsOf({ machines, shop }: ClockShop, machine: string): Unit[] {
  const { backlog = 0, family } = machines.find(({ name }) => name === machine) ?? {}
  const count = shop.workCentres?.find(({ name }) => name === machine)?.count ?? 1
  const all = hoursOf(shop, machine, count)
  return Array.from({ length: count }, (_, u) => {
    const hours = all.filter((span) => span.count > u)
    return { machine, hours, family, free: backlog > 0 ? endOfWork(hours, 0, backlog / count) : 0 }
  })
}

export function changeoverOf({ changeovers }: Shop, { machine, family: from }: Unit, job: Job): number {
  const to = familyOf(job)
  if (from === undefined || from === to) return 0
  const pairs = [...(to ? [{ from, to }, { to }] : []), { from }, {}]
  for (const whose of [machine, undefined])
    for (const pair of pairs) {
      const row = changeovers.findLast(
        (row) => row.machine === whose && row.from === pair.from && row.to === pair.to,
      )
      if (row) return row.minutes
    }
  return 0
}
