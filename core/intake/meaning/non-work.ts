import { groupBy } from '../../problem/group-by'
import { inOrderOfTime } from '../../problem/work-log'
import type { LogEntry } from '../../tables/reading'

export type NonWork = NonNullable<LogEntry['kind']>

/** "Nearly all" and "hardly any" leave this share for slips of the hand. */
const SLIPS = 0.1
/** Most rows of real work have a name or a quantity, where the log has such a column at all. */
const MOST = 0.6

function shareOf<Item>(items: readonly Item[], passes: (item: Item) => unknown): number {
  return items.filter(passes).length / items.length
}

/**
 * The rows that are no jobs, with what they are. Words such as "downtime" have their say through the row's `kind`.
 * The rows themselves can add to that: a status under which nothing is ever made, or a type that belongs to no order
 * and makes nothing either. They can also overrule it: a "Cleaning" that makes pieces is work.
 */
export function findNonWork(rows: readonly LogEntry[]): Map<LogEntry, NonWork> {
  const unmarked = rows.filter(({ kind }) => !kind)
  const makes = ({ quantity }: LogEntry): boolean => Boolean(quantity)
  const isNamed = ({ id, order }: LogEntry): boolean => Boolean(id || order)
  const found = new Map<LogEntry, NonWork>()
  const next = nextOnMachine(rows)
  const leadsIn = (row: LogEntry): boolean =>
    isNamed(row) && next.get(row)?.id === row.id && next.get(row)?.order === row.order

  // A log of nothing but repairs, say, is that of a shop whose work they are.
  if (unmarked.length === 0) return found
  const statuses = [...groupBy(unmarked, ({ status }) => status).values()]
  const types = [...groupBy(unmarked, ({ type }) => type).values()]
  const isUsual = (groups: LogEntry[][], has: (row: LogEntry) => boolean): boolean =>
    shareOf(groups.filter((group) => shareOf(group, has) > SLIPS).flat(), has) >= MOST
  const lacks = (group: LogEntry[], has: (row: LogEntry) => boolean): boolean => shareOf(group, has) <= SLIPS

  if (isUsual(statuses, makes))
    for (const group of statuses.filter((own) => own[0].status !== undefined && lacks(own, makes))) {
      const kind = shareOf(group, leadsIn) >= MOST ? 'changeover' : 'stop'
      for (const row of group) found.set(row, kind)
    }
  if (isUsual(types, makes) && isUsual(types, isNamed))
    for (const row of types.filter((own) => lacks(own, makes) && lacks(own, isNamed)).flat())
      found.set(row, 'stop')

  for (const group of groupBy(
    rows.filter(({ kind }) => kind),
    ({ kind, status, type }) => `${kind} ${status ?? type}`,
  ).values()) {
    const [{ kind = 'stop', status }] = group
    const isWork =
      status === undefined &&
      kind !== 'scrap' &&
      shareOf(group, (row) => makes(row) && !leadsIn(row)) >= 1 - SLIPS
    if (!isWork) for (const row of group) found.set(row, kind)
  }
  return found
}

/** The rows that are jobs, each with the minutes of the changeovers that its machine had since the job before. */
export function workOf(rows: readonly LogEntry[], nonWork: ReadonlyMap<LogEntry, NonWork>): LogEntry[] {
  const before = new Map<LogEntry, number>()
  const pending = new Map<string, number>()
  for (const row of nonWork.size ? inOrderOfTime(rows) : []) {
    const [kind, minutes] = [nonWork.get(row), pending.get(row.machine)]
    if (kind === 'changeover') pending.set(row.machine, (minutes ?? 0) + row.load)
    else if (!kind && minutes !== undefined) {
      before.set(row, minutes)
      pending.delete(row.machine)
    }
  }
  return rows
    .filter((row) => !nonWork.has(row))
    .map((row) => (before.has(row) ? { ...row, changeover: before.get(row) } : row))
}

function nextOnMachine(rows: readonly LogEntry[]): Map<LogEntry, LogEntry | undefined> {
  const lanes = [...groupBy(inOrderOfTime(rows), ({ machine }) => machine).values()]
  return new Map(lanes.flatMap((lane) => lane.map((row, at) => [row, lane[at + 1]] as const)))
}
