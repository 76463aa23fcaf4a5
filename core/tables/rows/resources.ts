import { nameKey } from '../../problem/names'
import type { Resource } from '../../problem/shop'
import type { Mapping } from '../columns/mapping'
import { BadRow } from '../findings'
import { LAYOUT_FIELDS } from '../layouts'
import { checkLimit } from '../limits'
import { quote } from '../sheet'
import { Amounts } from './amounts'
import { requiredName } from './names'
import { columnsOf, type RowReader } from './row-reader'

export function resourcesReader(mapping: Mapping): RowReader {
  const column = mapping.column('resource')
  const amounts = new Amounts(mapping.table, columnsOf(mapping, ['count']))
  const resources = new Map<string, Resource>()
  if (!mapping.has('count')) mapping.table.findings.note('It has no column "count", so there is 1 of each.')
  return {
    columns: columnsOf(mapping, LAYOUT_FIELDS.resources),
    add(cells) {
      const name = requiredName(cells, column, 'resource')
      if (/[;|]/.test(name))
        throw new BadRow(
          `No job can need ${quote(name)}, since ";" and "|" stand between needs.`,
          'Give each resource a row of its own, or rename it.',
          column,
        )
      if (resources.has(nameKey(name)))
        throw new BadRow(
          `The resource ${quote(name)} is listed twice.`,
          'Keep one of its rows, with the whole count.',
          column,
        )
      resources.set(nameKey(name), { name, count: amounts.number(cells, mapping.column('count')) ?? 1 })
      checkLimit('jobs', resources.size)
    },
    finish: () => ({ layout: 'resources', resources: [...resources.values()] }),
  }
}
