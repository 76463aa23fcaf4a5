import type { Field } from '../choices'
import type { Mapping } from '../columns/mapping'
import { cellText, type Cell } from '../sheet'
import { unlessBad } from './log-times'
import type { Timestamps } from './timestamps'

// Exports show a job's parts in two ways: as rows that leave the job's own cells empty, and as rows named after it.

const PARENT_FIELDS: Field[] = ['job', 'day', 'type', 'machine']
const INHERITED_FIELDS: Field[] = [
  ...PARENT_FIELDS,
  'order',
  'step',
  'arrival',
  'due',
  'priority',
  'family',
  'earliest',
  'needs',
  'wait',
  'after',
  'product',
  'units',
]

/** Fills the empty cells of a row that goes on with the one above. Gives undefined for any other row. */
export function continuationReader(mapping: Mapping): (cells: Cell[], row: number) => Cell[] | undefined {
  const parents = PARENT_FIELDS.filter((field) => mapping.has(field))
  let above: Cell[] | undefined
  let lastRow = 0
  return (cells, row) => {
    if (row !== lastRow + 1) above = undefined
    lastRow = row
    const isEmpty = (field: Field): boolean => (cells[mapping.column(field) ?? -1] ?? '') === ''
    // One empty cell is a slip. A row with its own day and machine, but no job, is more likely a stop.
    const goesOn =
      isEmpty('job') &&
      (isEmpty('machine') || (mapping.has('day') && isEmpty('day'))) &&
      parents.filter((field) => isEmpty(field) && above?.[mapping.column(field) ?? -1]).length >= 2
    if (!goesOn || !above) return void (above = cells)
    const filled = [...cells]
    for (const column of INHERITED_FIELDS.flatMap((field) => mapping.column(field) ?? []))
      if ((filled[column] ?? '') === '') filled[column] = above[column] ?? ''
    return (above = filled)
  }
}

const CHILD_NAME = /^(.+)([._/:#-])[^._/:#-]+$/
/** Clocks and rounding may put a part a little outside its job. */
const SLACK_SECONDS = 90

/** Tells rows such as "501.batch" that lie inside the row "501" on the same machine, whose time has theirs in it. */
export function insideParentTest(
  mapping: Mapping,
  timestamps: Timestamps,
  minutesOf: (cells: Cell[]) => number | undefined,
): (cells: Cell[]) => boolean {
  const parentOf = (cells: Cell[]): string[] => CHILD_NAME.exec(mapping.text(cells, 'job')) ?? []
  const names = new Set(mapping.values('job').map((cell) => cellText(cell)))
  if (!mapping.table.sample.some((cells) => names.has(parentOf(cells)[1]))) return () => false

  const rows = new Map<string, Cell[]>()
  mapping.table.scan((cells) => Boolean(rows.set(mapping.text(cells, 'job'), cells)))
  const spanOf = (cells: Cell[]): { start?: number; seconds: number } | undefined =>
    unlessBad(() => {
      const span = timestamps.of(cells)
      return { start: span.start, seconds: 60 * (unlessBad(span.minutes) ?? minutesOf(cells) ?? NaN) }
    })
  return (cells) => {
    const [, name, mark] = parentOf(cells)
    const parent = rows.get(name)
    if (!parent) return false
    const [machine, own] = [mapping.text(parent, 'machine'), mapping.text(cells, 'machine')]
    // A job on "n[01-04]" has its parts on each of them.
    if (own !== '' && own !== machine && !/[[,]/.test(machine)) return false
    const [outer, inner] = [spanOf(parent), spanOf(cells)]
    if (!outer || !inner) return false
    // Without times of day, "1181/2" is as likely the second lot of an order as a part of its time.
    if (outer.start === undefined || inner.start === undefined)
      return (
        mark === '.' &&
        inner.seconds <= outer.seconds + SLACK_SECONDS &&
        mapping.text(cells, 'day') === mapping.text(parent, 'day')
      )
    const offset = inner.start - outer.start
    return (
      offset >= -SLACK_SECONDS &&
      offset <= outer.seconds - Math.min(1, inner.seconds) &&
      offset + inner.seconds <= outer.seconds + SLACK_SECONDS
    )
  }
}
