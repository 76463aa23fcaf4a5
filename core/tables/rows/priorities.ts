import type { PriorityOrder } from '../choices'
import type { Mapping } from '../columns/mapping'
import { ANSWERS, BadRow } from '../findings'
import { cellText, quote, type Cell } from '../sheet'
import { isAmount, isBlank } from '../values/kinds'
import { priorityRank, priorityWeight } from '../values/priority'
import type { Amounts } from './amounts'

/** Reads priorities as weights. Where 1 is first, the last rank in the file counts as 1, and each above it 1 more. */
export function priorityReader(
  mapping: Mapping,
  amounts: Amounts,
  column: number,
): (cells: Cell[]) => number | undefined {
  const { table } = mapping
  const numberIn = (cells: Cell[]): number | undefined => {
    const cell = cells[column] ?? ''
    const rank = typeof cell === 'string' ? priorityRank(cell) : undefined
    if (rank !== undefined || isBlank(cell) || isAmount(cell)) return rank ?? amounts.number(cells, column)
    throw new BadRow(
      `${quote(cell)} is not a priority.`,
      'Write a number, or low, normal, high or urgent.',
      column,
    )
  }
  const lastRank = (): number => {
    let last = 0
    table.scan((cells) => {
      const text = cellText(cells[column])
      last = Math.max(last, priorityRank(text) ?? (Number(text.replace(',', '.')) || 0))
      return true
    })
    return last
  }

  let weightOf: ((number: number) => number) | undefined
  const settle = (example: Cell): ((number: number) => number) => {
    const order = table.findings.settle<PriorityOrder>(
      'priorities',
      ANSWERS.priorities,
      table.choices.priorities,
      () => guessOrder(mapping, example),
    )
    const last = order === '1-first' ? lastRank() : undefined
    return (number) => (last === undefined ? number : last + 1 - number)
  }
  return (cells) => {
    const cell = cells[column] ?? ''
    const worded = typeof cell === 'string' && /\D/.test(cell) ? priorityWeight(cell) : undefined
    if (worded !== undefined) {
      table.findings.note(
        'Priorities in words count as 0.5 for low, 1 for normal, 2 for high, 4 for urgent and 8 for critical.',
      )
      return worded
    }
    const number = numberIn(cells)
    if (number === undefined) return undefined
    const weight = (weightOf ??= settle(cell))(number)
    if (weight === 0)
      table.findings.note('An order with a priority of 0 counts for nothing, however late it is.')
    return weight
  }
}

/** The headers of frePPLe's sales orders, in which a lower priority is the more important. */
const FREPPLE_HEADERS = ['name', 'item', 'location', 'due']

function guessOrder({ table }: Mapping, example: Cell): [PriorityOrder, string] {
  if (priorityRank(String(example)) !== undefined)
    return ['1-first', `Priorities such as ${quote(example)} are ranks, of which the first counts most.`]
  const headers = table.header.labels.map((label) => label.toLowerCase())
  if (FREPPLE_HEADERS.every((header) => headers.includes(header)))
    return ['1-first', "The headers are frePPLe's, where a lower priority counts more."]
  return ['larger-first', 'A larger priority counts more. Choose "1-first" if 1 is the most urgent.']
}
