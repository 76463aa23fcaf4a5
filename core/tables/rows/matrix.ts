import { NameBook } from '../../problem/name-book'
import { InputError } from '../../problem/input-error'
import { machineColumns } from '../columns/machine-columns'
import type { Mapping } from '../columns/mapping'
import { splitUnit } from '../header/wording'
import { rowList } from '../findings'
import { LAYOUT_FIELDS } from '../layouts'
import { checkLimit, LIMITS } from '../limits'
import { quote } from '../sheet'
import { isAmount, mostly } from '../values/kinds'
import { Amounts } from './amounts'
import { Calendar } from './calendar'
import { DETAIL_AMOUNTS, detailsReader, stepNamer } from './job-details'
import { MatrixDay } from './matrix-day'
import { MatrixRow } from './matrix-row'
import { optionalName, requiredName } from './names'
import { columnsOf, type RowReader } from './row-reader'
import { WrittenLinks } from './written-links'

export function matrixReader(mapping: Mapping): RowReader {
  const { table } = mapping
  const columns = checkedColumns(mapping)
  const job = mapping.column('job')
  const named = mapping.values('job').length > 0
  const calendar = new Calendar(mapping)
  const amounts = new Amounts(table, [...columns, ...columnsOf(mapping, DETAIL_AMOUNTS)])
  const machines = new NameBook()
  const headers = columns.map((column) =>
    splitUnit(table.header.labels[column] || table.header.headers[column]),
  )
  const [{ unit }] = headers
  const isCommon = unit !== undefined && headers.every((header) => header.unit === unit)
  const detailsOf = detailsReader(mapping, calendar, amounts, {
    unit: () => (isCommon ? [unit, "The machines' headers give the unit."] : undefined),
  })
  const [stepName, links] = [stepNamer(mapping), WrittenLinks.of(mapping)]
  const machineOf = headers.map(({ rest }) => machines.indexOf(rest))
  const readers = columns.map((column, at) => amounts.times(column, headers[at]))
  checkLimit('machines', machines.names.length)
  if (
    headers.some(({ unit }) => unit && unit !== 'minutes') &&
    headers.some(({ unit }) => !unit) &&
    !table.choices.unit
  )
    table.findings.note('Only some machines have a unit in their header. The others are read as minutes.')

  const days = new Map<string, MatrixDay>()
  const times = new MatrixRow(machines.names, columns, machineOf, readers, amounts.inMinutes)
  const withZero: number[] = []
  let [jobs, total] = [0, 0]
  return {
    columns: [...columnsOf(mapping, LAYOUT_FIELDS.matrix), ...columns],
    numbers: { columns, mark: () => amounts.mark },
    expect(times) {
      if (days.size === 1)
        for (const day of days.values())
          day.reserve(Math.min(Math.ceil(1.15 * times * total), LIMITS.amounts))
    },
    add(cells, row) {
      const label = calendar.day(cells)
      const id = named ? requiredName(cells, job, 'job') : optionalName(cells, job)
      const details = detailsOf(cells)
      times.read(cells, details.wait !== undefined)
      checkLimit('jobs', ++jobs)
      checkLimit('amounts', (total += times.options))

      let day = days.get(label)
      if (!day) days.set(label, (day = new MatrixDay(machines.names)))
      if (times.hasZero) withZero.push(row)
      day.add(times.loads, stepName(id, details), details)
      links?.add(cells, label, { id: stepName(id, details), ...details }, day.afterSetter())
    },
    finish() {
      links?.finish()
      if (withZero.length)
        table.findings.note(
          `A 0 is read as taking no time (${rowList(withZero)}). To say "cannot run there", leave the cell empty.`,
        )
      const packed = [...days].map(([label, day]) => day.day(label))
      const twice = packed
        .find(({ ids }) => new Set(ids).size < ids.length)
        ?.ids.toSorted()
        .find((id, t, ids) => id === ids[t + 1])
      if (twice !== undefined)
        table.findings.note(
          `Some jobs, such as ${quote(twice)}, have several rows in one day. Each row is read as a job.`,
        )
      return { layout: 'matrix', days: packed }
    },
  }
}

function checkedColumns(mapping: Mapping): number[] {
  const { table } = mapping
  const columns = machineColumns(mapping)
  const row = table.header.rows[0].row
  if (columns.length === 0)
    throw new InputError(
      'No column holds the times of a machine.',
      'Add a column for each machine, or choose another layout.',
      { row },
    )

  const ignored = table.choices.ignore?.map((header) => table.columnNamed(header)) ?? []
  // A first column without a header only numbers the rows.
  const nameless = mapping.free().filter((c) => c > 0 && !table.header.labels[c] && !columns.includes(c))
  const column = nameless.find((c) => !ignored.includes(c) && mostly(table.values(c), isAmount))
  if (column !== undefined)
    throw new InputError(
      'This column has times, but no header.',
      'Head it with its machine, or leave it out.',
      table.place(row, column),
    )
  return columns
}
