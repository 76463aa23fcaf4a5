import { NameBook } from '../../problem/name-book'
import type { Mapping } from '../columns/mapping'
import { rateColumns } from '../columns/rate-columns'
import { BadRow, rowList } from '../findings'
import { withoutPace } from '../header/pace'
import { splitUnit, unitInHeader } from '../header/wording'
import { LAYOUT_FIELDS } from '../layouts'
import { checkLimit } from '../limits'
import type { RateRow } from '../reading'
import { quote, type Cell } from '../sheet'
import { isBlank } from '../values/kinds'
import { Amounts } from './amounts'
import { requiredName } from './names'
import { rateReader } from './rate-cells'
import { columnsOf, type RowReader } from './row-reader'
import { RouteRules } from './route-rules'
import { needsReader } from './rules'
import { stepReader } from './steps'

/** A row for each type and machine, or a matrix with one of the two across its top. */
export function ratesReader(mapping: Mapping): RowReader {
  const { table } = mapping
  const { labels } = table.header
  const across = rateColumns(mapping)
  const columns = across.length ? across : columnsOf(mapping, ['rate'])
  const amounts = new Amounts(table, [
    ...columns,
    ...columnsOf(mapping, ['setup', 'cavities', 'wait', 'transfer']),
  ])
  const readers = columns.map((column) => rateReader(mapping, amounts, column))
  const [step, setup] = [mapping.column('step'), mapping.column('setup')]
  const stepOf = step === undefined ? undefined : stepReader(mapping, step, 'type')
  const setupUnit = unitInHeader(mapping.label('setup'))
  const setupOf = setup === undefined ? undefined : amounts.times(setup, setupUnit)
  const names = { type: new NameBook(), machine: new NameBook() }
  const nameOf = (field: 'type' | 'machine', cells: Cell[], column: number): string =>
    names[field].spelling(
      mapping.has(field)
        ? requiredName(cells, mapping.column(field), field)
        : splitUnit(withoutPace(labels[column])).rest,
    )

  const rates = new Map<string, RateRow>()
  const keyOf = ({ type, step, machine }: RateRow): string => [type, step, machine].join('\n')
  const withoutRate: (Pick<RateRow, 'type' | 'step' | 'row'> & { mayBeOutside: boolean })[] = []
  const [needsOf, rules] = [needsReader(mapping.column('needs')), new RouteRules(mapping, amounts)]
  return {
    columns: [...columnsOf(mapping, LAYOUT_FIELDS.rates), ...across],
    add(cells, row) {
      const [step, minutes] = [stepOf?.(cells), setupOf?.(cells[setup ?? -1], setupUnit.unit)]
      const needs = needsOf(cells)
      const found = columns.flatMap((column, at) => {
        const minutesEach = readers[at](cells)
        if (minutesEach === undefined) return []
        const rate: RateRow = {
          type: nameOf('type', cells, column),
          machine: nameOf('machine', cells, column),
          minutesEach,
          row,
        }
        if (step !== undefined) rate.step = step
        if (minutes !== undefined) rate.setup = minutes
        if (needs !== undefined) rate.needs = needs
        const earlier = rates.get(keyOf(rate))
        if (earlier && earlier.needs !== needs)
          throw new BadRow(
            `Row ${earlier.row} gives ${quote(rate.type)} other needs on ${quote(rate.machine)}.`,
            'Keep one row, and write a choice as "Turner 1|Turner 2".',
            mapping.column('needs'),
          )
        if (earlier && (earlier.minutesEach !== minutesEach || earlier.setup !== minutes))
          throw new BadRow(
            `Row ${earlier.row} gives ${quote(rate.type)} another rate on ${quote(rate.machine)}.`,
            'Keep one of the two rows, or number them in a column headed "step".',
            column,
          )
        return [rate]
      })
      const type = names.type.spelling(mapping.text(cells, 'type'))
      const types = found.length > 0 ? new Set(found.map((rate) => rate.type)) : [type]
      for (const each of types) rules.add(cells, { type: each, step, row })
      // A machine with a setup and no rate does some work, which a bare wait would leave out.
      const mayBeOutside = type !== '' && (!minutes || isBlank(mapping.text(cells, 'machine')))
      if (found.length === 0) withoutRate.push({ type, step, row, mayBeOutside })
      for (const rate of found) rates.set(keyOf(rate), rate)
      checkLimit('jobs', rates.size)
      checkLimit('machines', names.machine.names.length)
    },
    finish(reject) {
      // A step that no machine can do would silently drop out of its route.
      const steps = new Set(Array.from(rates.values(), ({ type, step }) => `${type}\n${step}`))
      const unable: number[] = []
      for (const { type, step, row, mayBeOutside } of withoutRate) {
        const rate = { type, machine: '', minutesEach: 0, row, ...(step !== undefined && { step }) }
        if (mayBeOutside && !steps.has(`${type}\n${step}`) && rules.of(rate).wait !== undefined) {
          rates.set(keyOf(rate), rate)
          continue
        }
        unable.push(row)
        if (type && step !== undefined && !steps.has(`${type}\n${step}`))
          reject(
            row,
            new BadRow(
              `No machine has a rate for step ${step} of ${quote(type)}.`,
              'Give one, or leave the row out.',
              columns[0],
            ),
          )
      }
      if (unable.length)
        table.findings.note(
          `A rate that is empty or 0 says that the machine cannot make the type (${rowList(unable)}).`,
        )
      return { layout: 'rates', rates: rules.finish([...rates.values()], reject) }
    },
  }
}
