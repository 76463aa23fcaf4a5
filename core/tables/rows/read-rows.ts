import type { Fault } from '../../problem/input-error'
import type { OnProgress } from '../../problem/progress'
import type { Layout } from '../choices'
import type { Mapping } from '../columns/mapping'
import { BadRow, rowList } from '../findings'
import { RULE_FIELDS, SHOP_LAYOUTS } from '../layouts'
import { LIMITS } from '../limits'
import type { Reading } from '../reading'
import type { SheetRow } from '../sheet'
import type { Skipped } from '../header/table'
import { changeoversReader } from './changeovers'
import { addsUp, isRemark, oddlyNamed } from './footer'
import { logReader } from './log'
import { machinesReader } from './machines'
import { matrixReader } from './matrix'
import { linksReader, requestsReader } from './network'
import { OptionsReader } from './options'
import { ordersReader } from './orders'
import { ratesReader } from './rates'
import { resourcesReader } from './resources'
import { noteUnusedColumns } from './row-notes'
import { columnsOf, type RowReader } from './row-reader'
import { widthChecker } from './row-width'
import { shiftsReader } from './shifts'

const READERS: Record<Layout, (mapping: Mapping) => RowReader> = {
  matrix: matrixReader,
  options: (mapping) => new OptionsReader(mapping),
  log: logReader,
  orders: ordersReader,
  requests: requestsReader,
  machines: machinesReader,
  links: linksReader,
  shifts: shiftsReader,
  changeovers: changeoversReader,
  rates: ratesReader,
  resources: resourcesReader,
}

const FOOTER_ROWS = 10

/** Reads every row once. A bad row is listed and left out; it never stops the others. */
export function readRows(
  mapping: Mapping,
  onProgress?: OnProgress,
): Pick<Reading, 'content' | 'faults' | 'rows'> {
  const { table } = mapping
  const reader = READERS[mapping.layout](mapping)
  const checkWidth = widthChecker(table, reader.columns)
  const rows = { good: 0, bad: 0, filtered: 0 }
  const faults: Fault[] = []
  const reject = (row: number, { cause, remedy, column }: BadRow): void => {
    if (++rows.bad <= LIMITS.faults) faults.push({ place: table.place(row, column), cause, remedy })
  }
  const skipped: Record<Exclude<Skipped, 'filtered'>, number[]> = {
    total: [],
    header: [],
    ruling: [],
    group: [],
    summary: [],
  }
  const remarks: number[] = []
  const take = ({ cells, row }: SheetRow, isLast = false): void => {
    try {
      checkWidth(cells)
      reader.add(cells, row)
      rows.good++
    } catch (bad) {
      if (!(bad instanceof BadRow)) throw bad
      if (isLast && rows.good > 0 && isRemark(cells)) return void remarks.push(row)
      reader.spoil?.(cells)
      reject(row, bad)
    }
  }

  // Rows that would be a footer wait until it is clear that no job follows them.
  const waiting: SheetRow[] = []
  let sized = false
  const mayHaveSums = !SHOP_LAYOUTS.includes(mapping.layout)
  const isOdd = oddlyNamed(mapping)
  table.scan(
    (cells, row, done) => {
      if (row % 4096 === 0) onProgress?.(done, 'Reading rows')
      if (!sized && done > 0.01) {
        reader.expect?.(1 / done)
        sized = true
      }
      const waits = isOdd(cells) || isRemark(cells)
      if (waiting.length > (waits ? FOOTER_ROWS : 0)) for (const earlier of waiting.splice(0)) take(earlier)
      if (waits) waiting.push({ cells, row })
      else take({ cells, row })
      return true
    },
    (why, row) => (why === 'filtered' ? rows.filtered++ : skipped[why].push(row)),
    reader.numbers,
  )
  const summable = reader.columns.filter(
    (column) =>
      !columnsOf(mapping, ['day', 'job', 'request', 'order', 'step', ...RULE_FIELDS]).includes(column),
  )
  for (const last of waiting)
    if (mayHaveSums && addsUp(table, summable, last)) skipped.total.push(last.row)
    else take(last, true)
  const content = reader.finish((row, bad) => {
    rows.good--
    reject(row, bad)
  })

  noteUnusedColumns(mapping, reader.columns)
  const leftOut = {
    Totals: skipped.total,
    'Rows that head a group or sum it up': skipped.group,
    'Rows that stand apart under the table, and do not fit its columns,': skipped.summary,
    'Repeats of the header': skipped.header,
    'Remarks under the table': remarks,
  }
  for (const [what, where] of Object.entries(leftOut))
    if (where.length) table.findings.note(`${what} are left out (${rowList(where)}).`)
  onProgress?.(1, 'Reading rows')
  return { content, rows, faults: faults.sort((a, b) => (a.place.row ?? 0) - (b.place.row ?? 0)) }
}
