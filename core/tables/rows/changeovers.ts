import { NameBook } from '../../problem/name-book'
import type { ChangeoverRow } from '../../problem/shop'
import type { Mapping } from '../columns/mapping'
import { familyColumns } from '../columns/shop-columns'
import { BadRow } from '../findings'
import { splitUnit, unitInHeader } from '../header/wording'
import { LAYOUT_FIELDS } from '../layouts'
import { checkLimit } from '../limits'
import type { Cell } from '../sheet'
import { Amounts } from './amounts'
import { nameOrAny } from './names'
import { columnsOf, required, type RowReader } from './row-reader'

/** A row a changeover, or a matrix with a row for the family before and a column for the family after. */
export function changeoversReader(mapping: Mapping): RowReader {
  const { table } = mapping
  const { labels } = table.header
  const across = familyColumns(mapping)
  const columns = across.length ? across : columnsOf(mapping, ['minutes'])
  const amounts = new Amounts(table, columns)
  const readers = columns.map((column) => {
    const stated = across.length ? splitUnit(mapping.label('from')) : unitInHeader(labels[column])
    const read = amounts.times(column, stated)
    // The header wins, since the unit chosen may be that of the jobs.
    return (cells: Cell[]) => read(cells[column], stated.unit)
  })
  const [machines, families] = [new NameBook(), new NameBook()]
  if (across.length)
    table.findings.note('Each row is taken as the family before, and each column as the family after.')

  const changeovers = new Map<string, { changeover: ChangeoverRow; row: number }>()
  const keyOf = ({ machine, from, to }: ChangeoverRow): string => [machine, from, to].join('\n')
  return {
    columns: [...columnsOf(mapping, LAYOUT_FIELDS.changeovers), ...across],
    add(cells, row) {
      const machine = nameOrAny(cells, mapping.column('machine'), machines)
      const from = nameOrAny(cells, mapping.column('from'), families)
      const found = columns.flatMap((column, at): ChangeoverRow[] => {
        const minutes = across.length ? readers[at](cells) : required(readers[at](cells), 'time', column)
        const to = across.length
          ? nameOrAny(labels, column, families)
          : nameOrAny(cells, mapping.column('to'), families)
        if (minutes === undefined) return []
        const changeover = { ...(machine && { machine }), ...(from && { from }), ...(to && { to }), minutes }
        const earlier = changeovers.get(keyOf(changeover))
        if (earlier && earlier.changeover.minutes !== minutes)
          throw new BadRow(
            `Row ${earlier.row} gives this changeover another time.`,
            'Keep one of the two rows.',
            column,
          )
        return [changeover]
      })
      for (const changeover of found) changeovers.set(keyOf(changeover), { changeover, row })
      checkLimit('jobs', changeovers.size)
    },
    finish: () => ({
      layout: 'changeovers',
      changeovers: Array.from(changeovers.values(), ({ changeover }) => changeover),
    }),
  }
}
