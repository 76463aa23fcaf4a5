import { NameBook } from '../../problem/name-book'
import { nameKey } from '../../problem/names'
import type { Field } from '../choices'
import type { Mapping } from '../columns/mapping'
import { BadRow } from '../findings'
import { quote, type Cell } from '../sheet'
import { isBlank, mostly } from '../values/kinds'
import { optionalName } from './names'

const COUNTED = 'have no numbers, so they are done in the order of their rows.'

/** Whether a reading with these notes numbered its steps by row. */
export function hasCountedSteps(notes: readonly string[]): boolean {
  return notes.some((note) => note.endsWith(COUNTED))
}

export function hasStepNumbers(mapping: Mapping, column: number): boolean {
  return mostly(mapping.table.values(column), (cell) => /\d/.test(String(cell)))
}

/** Reads "20", "0020" or "Op 20" as 20. Steps that have only names are numbered as they come `within` each order or type. */
export function stepReader(
  mapping: Mapping,
  column: number,
  within: Field,
): (cells: Cell[]) => number | undefined {
  const isNumbered = hasStepNumbers(mapping, column)
  const routes = new Map<string, NameBook>()
  return (cells) => {
    const text = optionalName(cells, column)
    if (isBlank(text)) return undefined
    if (isNumbered) {
      const [, number] = /^[^\d-]*(?:\p{L}-)?(\d+(?:[.,]\d+)?)(?![\d.,])\D*$/u.exec(text) ?? []
      if (number) return Number(number.replace(',', '.'))
      throw new BadRow(
        `${quote(text)} is not the number of a step.`,
        'Number the steps, such as 10, 20, 30.',
        column,
      )
    }
    mapping.table.findings.note(`The steps in ${mapping.quoted(column)} ${COUNTED}`)
    const key = nameKey(mapping.text(cells, within))
    const route = routes.get(key) ?? new NameBook()
    routes.set(key, route)
    return route.indexOf(text) + 1
  }
}
