import { nameKey } from '../../problem/names'
import { DECIMAL_MARKS, type DecimalMark } from '../choices'
import { isMoney, isPlanned, mentions, momentHinted } from '../header/hints'
import { paceIn } from '../header/pace'
import { unitInHeader } from '../header/wording'
import { quoteAll, type Cell } from '../sheet'
import { toMinutes, unitNamed } from '../values/duration'
import { anyMoment, isNumber, mostly, sizeWith } from '../values/kinds'
import { DAY_SECONDS } from '../values/moment'
import { askFor } from './ask-for'
import { hintedQuantities } from './by-hints'
import { explainedShare, type Observation } from './explained-share'
import type { Mapping } from './mapping'

/** A column that explains half of the spread in the times is taken, and one that explains a quarter is asked about. */
const [TAKEN, ASKED] = [0.5, 0.25]
/** Two columns that leave unexplained shares within this factor of each other cannot be told apart. */
const RIVAL = 1.5
/** What a job uses up rises with its time, but is known only afterwards. */
const CONSUMED = /energ|kwh|power|consum|used|verbrauch|cpu|mem|labou?r/i

/** Finds the quantity of a log that has no usual header for it, by how well each column of numbers explains the times. */
export function settleQuantity(mapping: Mapping): void {
  if (mapping.layout !== 'log' || !mapping.lacks('quantity')) return
  const hinted = hintedQuantities(mapping)
  const scored = candidates(mapping)
    .map((column) => ({
      column,
      share: Math.max(...DECIMAL_MARKS.map((mark) => explainedShare(observations(mapping, column, mark)))),
    }))
    .filter(({ share }) => share >= ASKED)
    .sort((a, b) => b.share - a.share)
  const rivals = scored
    .filter(({ share }) => 1 - share <= RIVAL * (1 - scored[0].share) + 0.01)
    .map(({ column }) => column)
  const named = hinted.find((column) => rivals.includes(column) || !(scored[0]?.share >= TAKEN))
  if (named !== undefined) return mapping.take('quantity', named, 'wording')
  if (rivals.length === 0) return

  const headers = rivals.map((column) => mapping.table.header.headers[column])
  if (rivals.length > 1 || scored[0].share < TAKEN)
    askFor(mapping, 'quantity', {
      cause: `No column is headed as a quantity, but the times rise with ${quoteAll(headers)}.`,
      remedy: 'Choose the column that says how much each job made, or say that none does.',
      among: scored.slice(0, 6).map(({ column }) => column),
    })
  mapping.take('quantity', rivals[0], 'values')
  mapping.notes.push(
    `${quoteAll(headers)} is taken as the quantity, since it explains ${Math.round(100 * scored[0].share)}% of the spread in the times.`,
  )
}

function candidates(mapping: Mapping): number[] {
  const { table } = mapping
  return mapping.free().filter((column) => {
    const label = table.header.labels[column]
    const isTime =
      mentions(label, 'load', 3) ||
      mentions(label, 'setup', 0) ||
      unitInHeader(label).unit ||
      momentHinted(label) === 'end'
    const isName =
      mapping.named[column].size > 0 &&
      !mapping.named[column].has('length') &&
      !mapping.named[column].has('amount')
    if (isTime || isName || isMoney(label) || paceIn(label) || CONSUMED.test(label)) return false
    if (isPlanned(label) && !mentions(label, 'quantity', 3)) return false
    return table.values(column).length * 2 >= table.sample.length && mostly(table.values(column), isNumber)
  })
}

const sizeOf = (cell: Cell = '', mark: DecimalMark): number =>
  typeof cell === 'number' ? cell : sizeWith(cell, mark)

function observations(mapping: Mapping, column: number, mark: DecimalMark): Observation[] {
  return mapping.table.sample
    .map((cells) => ({
      x: sizeOf(cells[column], mark),
      y: roughTime(mapping, cells, mark),
      groups: [nameKey(mapping.text(cells, 'type')), nameKey(mapping.text(cells, 'machine'))],
    }))
    .filter(({ x, y }) => x > 0 && y > 0)
}

/** A row's time in any one unit. The file's conventions are not settled yet, and a few wrong rows do no harm. */
function roughTime(mapping: Mapping, cells: Cell[], mark: DecimalMark): number {
  if (mapping.has('load')) {
    const sizes = [mark, ...DECIMAL_MARKS].map((mark) => sizeOf(cells[mapping.column('load') ?? -1], mark))
    return toMinutes(
      sizes.find((size) => size >= 0) ?? NaN,
      unitNamed(mapping.text(cells, 'units')) ?? 'minutes',
    )
  }
  const [start, end] = (['start', 'end'] as const).map((field) => anyMoment(mapping.text(cells, field)))
  const seconds = (end?.time ?? NaN) - (start?.time ?? NaN)
  const days = (end?.date ?? NaN) - (start?.date ?? NaN)
  return seconds + DAY_SECONDS * (days >= 0 && days < 20 ? days : Number(seconds < 0))
}
