import { groupBy } from '../../problem/group-by'
import { inOrderOfTime } from '../../problem/work-log'
import type { LogEntry } from '../../tables/reading'
import { isIdling } from '../../tables/values/row-kind'
import { typesBetweenJobs } from './between-jobs'

export type NonWork = NonNullable<LogEntry['kind']>

/** "Nearly all" and "hardly any" leave this share for slips of the hand. */
const SLIPS = 0.1
/** Most rows of real work have a name or a quantity, where the log has such a column at all. */
const MOST = 0.6

type Sign = (row: LogEntry) => boolean

const makes: Sign = ({ quantity }) => Boolean(quantity)
const isNamed: Sign = ({ id, order }) => Boolean(id || order)

/**
 * The rows that are no jobs, with what they are. Words such as "downtime" have their say through the row's `kind`.
 * The rows themselves can add to that: a status under which nothing is ever made, or a type that belongs to no order
 * and makes nothing either. They can also overrule it: a "Cleaning" that makes pieces is work.
 */
export function findNonWork(rows: readonly LogEntry[]): Map<LogEntry, NonWork> {
  const found = new Map<LogEntry, NonWork>()
  const unmarked = rows.filter(({ kind }) => !kind)
  // A log of nothing but repairs, say, is that of a shop whose work they are.
  if (unmarked.length === 0) return found
  const mark = (group: LogEntry[], kind: NonWork): void => group.forEach((row) => found.set(row, kind))
  let next: Map<LogEntry, LogEntry | undefined> | undefined
  const leadsIn: Sign = (row) => {
    const after = (next ??= nextOnMachine(rows)).get(row)
    return isNamed(row) && after?.id === row.id && after.order === row.order
  }

  for (const group of groupsWithout([makes], unmarked, ({ status }) => status))
    if (group[0].status !== undefined) mark(group, shareOf(group, leadsIn) >= MOST ? 'changeover' : 'stop')
  for (const group of groupsWithout([makes, isNamed], unmarked, ({ type }) => type)) mark(group, 'stop')
  for (const group of typesBetweenJobs(unmarked)) mark(group, 'changeover')

  const marked = rows.filter(({ kind }) => kind)
  for (const group of groupBy(marked, ({ kind, status, type }) => `${kind} ${status ?? type}`).values()) {
    const [{ kind = 'stop', status }] = group
    const isWork =
      status === undefined &&
      kind !== 'scrap' &&
      shareOf(group, (row) => makes(row) && !leadsIn(row)) >= 1 - SLIPS
    if (!isWork) mark(group, kind)
  }
  return found
}

function shareOf(rows: readonly LogEntry[], sign: Sign): number {
  return rows.filter(sign).length / rows.length
}

/** The groups that show none of these signs of work, provided that the other groups usually show them. */
function groupsWithout(
  signs: Sign[],
  rows: readonly LogEntry[],
  keyOf: (row: LogEntry) => string | undefined,
): LogEntry[][] {
  if (signs.some((sign) => rows.every(sign) || !rows.some(sign))) return []
  const groups = [...groupBy(rows, keyOf).values()]
  const lacks = (group: LogEntry[], sign: Sign): boolean => shareOf(group, sign) <= SLIPS
  const isUsual = (sign: Sign): boolean =>
    shareOf(groups.filter((group) => !lacks(group, sign)).flat(), sign) >= MOST
  return signs.every(isUsual) ? groups.filter((group) => signs.every((sign) => lacks(group, sign))) : []
}

/** The rows that are jobs, each with the changeovers and the stops that its machine had since the job before. */
export function workOf(rows: readonly LogEntry[], nonWork: ReadonlyMap<LogEntry, NonWork>): LogEntry[] {
  if (nonWork.size === 0) return [...rows]
  type Marks = Pick<LogEntry, 'changeover' | 'stops'>
  const before = new Map<LogEntry, Marks>()
  const pending = new Map<string, Marks>()
  for (const row of inOrderOfTime(rows)) {
    const { machine, start, end, load, status, type } = row
    const [kind, marks] = [nonWork.get(row), pending.get(machine)]
    if (kind === 'changeover') pending.set(machine, { ...marks, changeover: (marks?.changeover ?? 0) + load })
    else if (kind === 'stop' && !isIdling(`${status ?? ''} ${type}`)) {
      const minutes = start === undefined || end === undefined ? load : (end - start) / 60
      pending.set(machine, { ...marks, stops: [...(marks?.stops ?? []), { start, minutes }] })
    } else if (!kind && marks) {
      before.set(row, marks)
      pending.delete(machine)
    }
  }
  return rows
    .filter((row) => !nonWork.has(row))
    .map((row) => (before.has(row) ? { ...row, ...before.get(row) } : row))
}

function nextOnMachine(rows: readonly LogEntry[]): Map<LogEntry, LogEntry | undefined> {
  const lanes = [...groupBy(inOrderOfTime(rows), ({ machine }) => machine).values()]
  return new Map(lanes.flatMap((lane) => lane.map((row, at) => [row, lane[at + 1]] as const)))
}
