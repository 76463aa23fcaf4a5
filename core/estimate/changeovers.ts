import { groupBy } from '../problem/group-by'
import { nameKey } from '../problem/names'
import type { ChangeoverRow } from '../problem/shop'
import { inOrderOfTime, type LogRow } from '../problem/work-log'
import { median } from '../statistics/median'

/** A family, or a pair of them, gets a row of its own once a median of its times can outvote one odd booking. */
const FEWEST = 3

interface Change {
  from?: string
  to: string
  minutes: number
}

/** What a machine is set up for while it does this job. */
export function familyOf({ family, product, type }: LogRow): string {
  return family ?? product ?? type
}

/**
 * The table that a log's booked changeovers suggest: each machine's median, and beside it the families and pairs
 * that take another time. A change of family for which nothing was booked counts as one that took no time.
 */
export function learnChangeovers(jobs: readonly LogRow[]): ChangeoverRow[] {
  if (!jobs.some(({ changeover }) => changeover !== undefined)) return []
  return [...groupBy(jobs, ({ machine }) => machine)].flatMap(([machine, own]) => {
    const changes = inOrderOfTime(own).flatMap((job, at, lane): Change[] => {
      const [from, to] = [at > 0 ? familyOf(lane[at - 1]) : undefined, familyOf(job)]
      const isChange = from !== to && (at > 0 || job.changeover !== undefined)
      return isChange ? [{ from, to, minutes: job.changeover ?? 0 }] : []
    })
    const usual = minutesOf(changes) || 0
    const rows: ChangeoverRow[] = usual > 0 ? [{ machine, minutes: usual }] : []
    for (const [to, into] of groupBy(changes, ({ to }) => to)) {
      const forFamily = into.length >= FEWEST ? minutesOf(into) : usual
      if (forFamily !== usual) rows.push({ machine, to, minutes: forFamily })
      for (const [from, pair] of groupBy(into, ({ from }) => from))
        if (from !== undefined && pair.length >= FEWEST && minutesOf(pair) !== forFamily)
          rows.push({ machine, from, to, minutes: minutesOf(pair) })
    }
    return rows
  })
}

/** The minutes between two families on a machine, by the most specific row, as the clock takes them. */
export function changeoverFinder(
  rows: readonly ChangeoverRow[],
  machine: string,
): (from: string, to: string) => number {
  const fits = (named: string | undefined, name: string): boolean =>
    !named || nameKey(named) === nameKey(name)
  const precedence = (row: ChangeoverRow): number =>
    (row.machine ? 4 : 0) + (row.to ? 2 : 0) + (row.from ? 1 : 0)
  const own = rows.filter((row) => fits(row.machine, machine)).sort((a, b) => precedence(a) - precedence(b))
  return (from, to) =>
    from === to ? 0 : (own.findLast((row) => fits(row.from, from) && fits(row.to, to))?.minutes ?? 0)
}

/** Whether most of the booked changeovers stand between two families. The others cannot be put in a table. */
export function followChangesOfFamily(jobs: readonly LogRow[]): boolean {
  const isChange = [...groupBy(inOrderOfTime(jobs), ({ machine }) => machine).values()].flatMap((lane) =>
    lane
      .slice(1)
      .flatMap((job, at) => (job.changeover === undefined ? [] : familyOf(job) !== familyOf(lane[at]))),
  )
  return 2 * isChange.filter(Boolean).length >= isChange.length
}

function minutesOf(changes: readonly Change[]): number {
  return Number(median(changes.map(({ minutes }) => minutes)).toPrecision(3))
}
