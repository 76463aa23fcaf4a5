import { NameBook } from '../../problem/name-book'
import type { Mapping } from '../columns/mapping'
import { missing, rowList } from '../findings'
import { SETUP_IN_LOAD } from '../header/vocabulary'
import { LAYOUT_FIELDS } from '../layouts'
import { checkLimit } from '../limits'
import type { LogEntry } from '../reading'
import type { Cell } from '../sheet'
import { isBlank } from '../values/kinds'
import { orderState } from '../values/order-state'
import { Amounts } from './amounts'
import { Calendar } from './calendar'
import { continuationReader, insideParentTest } from './child-rows'
import { DETAIL_AMOUNTS, detailsReader } from './job-details'
import { checkTimesFit, type TimedRow } from './log-checks'
import { logDays } from './log-days'
import { kindReader } from './log-kinds'
import { checkNotDecades, evidenceOf, setupReader, unlessBad } from './log-times'
import { optionalName, requiredName } from './names'
import { assumedTest } from './own-log'
import { columnsOf, loadReader, type RowReader } from './row-reader'
import { isShiftReport, shiftShareReader } from './shift-report'
import { Timestamps } from './timestamps'
import { typeNamer } from './type-names'
import { WrittenLinks } from './written-links'

/** Stands for the type where the user has said that the log has none. */
const ONLY_TYPE = 'Job'
/** Stands for the type of a shift in which a machine had no job. */
const IDLE_TYPE = 'Idle'
const SPANS_CHECKED = 1000

export function logReader(mapping: Mapping): RowReader {
  const { findings } = mapping.table
  const calendar = new Calendar(mapping)
  const timestamps = new Timestamps(mapping, calendar)
  const amounts = new Amounts(mapping.table, columnsOf(mapping, ['load', 'setup', ...DETAIL_AMOUNTS]))
  const byShift = isShiftReport(mapping)
  const evidence = evidenceOf(mapping, amounts, timestamps)
  const loadOf = byShift ? shiftShareReader(mapping) : loadReader(mapping, amounts, evidence)
  const setupOf = setupReader(mapping, amounts)
  const isSetupInLoad = mapping.label('setup') === SETUP_IN_LOAD
  const [detailsOf, kindOf] = [detailsReader(mapping, calendar, amounts, evidence), kindReader(mapping)]
  const [machines, types, products] = [new NameBook(), new NameBook(), new NameBook()]
  const typeName = typeNamer(mapping)
  const days = logDays(mapping, calendar, timestamps)

  const isAssumed = assumedTest(mapping)
  const timed: TimedRow[] = []
  const entryOf = (cells: Cell[], row: number): LogEntry => {
    const span = timestamps.of(cells)
    const day = days.dayOf(cells, span)
    const id = optionalName(cells, mapping.column('job'))
    const details = detailsOf(cells)
    const isIdle = byShift && !details.quantity
    const kind = isIdle ? ({ status: IDLE_TYPE, kind: 'stop' } as const) : kindOf(cells, details.type)
    const type = details.type ?? (kind.kind ? kind.status : mapping.has('type') ? undefined : ONLY_TYPE)
    if (type === undefined) throw missing('type', mapping.column('type'))
    const machine = requiredName(cells, mapping.column('machine'), 'machine')
    // Scrap is often booked as a quantity alone.
    const load = loadOf(cells) ?? span.minutes() ?? (kind.kind === 'scrap' ? 0 : undefined)
    if (load === undefined)
      throw mapping.has('load')
        ? missing('time taken', mapping.column('load'))
        : missing('start or the end', mapping.column('end'))
    checkNotDecades(mapping, cells, load)
    const product = optionalName(cells, mapping.column('product'))
    const end = unlessBad(span.end)
    const setup = isSetupInLoad ? 0 : setupOf(cells)

    const minutes =
      timed.length < SPANS_CHECKED
        ? unlessBad(() => span.minutes() ?? timestamps.minutesSince(details.arrival, cells))
        : undefined
    if (minutes) timed.push({ row, load, span: minutes })

    // Spreading into the middle of a literal is several times slower, and this runs for every row.
    const entry: LogEntry = { day, id, type, machine: machines.spelling(machine), load: load + setup, row }
    Object.assign(entry, details, kind)
    entry.type = types.spelling(typeName(type, machine))
    if (product) entry.product = products.spelling(product)
    if (span.start !== undefined) entry.start = span.start
    if (end !== undefined) entry.end = end
    if (isAssumed(cells)) entry.assumed = true
    return entry
  }

  const [continued, isInsideParent] = [
    continuationReader(mapping),
    insideParentTest(mapping, timestamps, loadOf),
  ]
  const [rows, continuing, inside]: [LogEntry[], number[], number[]] = [[], [], []]
  const waiting: number[] = []
  const hasNotRun = (cells: Cell[]): boolean => {
    const state = mapping.has('status') ? orderState(mapping.text(cells, 'status')) : undefined
    return (
      (state === 'open' || state === 'cancelled') &&
      !unlessBad(() => loadOf(cells) ?? timestamps.of(cells).minutes())
    )
  }
  const links = WrittenLinks.of(mapping)
  const sentAway: number[] = []
  const isSentAway = (cells: Cell[]): boolean =>
    mapping.has('wait') && isBlank(mapping.text(cells, 'machine')) && detailsOf(cells).wait !== undefined
  let above: LogEntry | undefined
  return {
    columns: columnsOf(mapping, LAYOUT_FIELDS.log),
    add(cells, row) {
      if (isInsideParent(cells)) return void inside.push(row)
      if (hasNotRun(cells)) return void waiting.push(row)
      const [filled, parent] = [continued(cells, row), above]
      if (!filled && isSentAway(cells)) {
        links?.addClosed(cells)
        return void sentAway.push(row)
      }
      // If this row is bad, those that go on with it must not be added to the one before.
      above = undefined
      const entry = entryOf(filled ?? cells, row)
      if (filled) continuing.push(row)
      above = filled && parent && isSameWork(parent, entry) ? extended(parent, entry) : entry
      if (above === entry) checkLimit('jobs', rows.push(entry))
      if (above === entry) links?.add(filled ?? cells, entry.day, entry, (after) => (entry.after = after))
      checkLimit('machines', machines.names.length)
    },
    finish() {
      if (continuing.length)
        findings.note(
          `A row that leaves its job's cells empty goes on with the job above it (${rowList(continuing)}).`,
        )
      if (inside.length)
        findings.note(
          `Parts of a job that lie inside the job's own row are left out, so that their time counts once (${rowList(inside)}).`,
        )
      if (waiting.length)
        findings.note(
          `Work that is open or cancelled, and has taken no time, is left out (${rowList(waiting)}).`,
        )
      if (sentAway.length)
        findings.note(
          `Steps that have a wait and no machine are left out of a work log (${rowList(sentAway)}). To plan with them, choose the layout "options".`,
        )
      const assumed = rows.flatMap(({ assumed, row }) => (assumed ? row : []))
      if (assumed.length)
        findings.note(
          `Times that Loadline had only planned are not taken as measured (${rowList(assumed)}). They time only types that have no others.`,
        )
      links?.finish()
      checkTimesFit(mapping, rows, timed)
      return { layout: 'log', rows, daysFromStart: days.fromStart }
    },
  }
}

function isSameWork(a: LogEntry, b: LogEntry): boolean {
  return (
    a.day === b.day &&
    a.type === b.type &&
    a.machine === b.machine &&
    a.step === b.step &&
    a.kind === b.kind &&
    a.after === b.after
  )
}

function extended(entry: LogEntry, { load, quantity, end }: LogEntry): LogEntry {
  entry.load += load
  if (quantity !== undefined) entry.quantity = (entry.quantity ?? 0) + quantity
  if (end !== undefined) entry.end = Math.max(entry.end ?? end, end)
  return entry
}
