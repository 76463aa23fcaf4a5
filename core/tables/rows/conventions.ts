import type { DateOrder, DecimalMark } from '../choices'
import { ANSWERS, OpenQuestion } from '../findings'
import { quote } from '../sheet'
import type { Table } from '../header/table'
import { sizeWith } from '../values/kinds'
import { parseMoment } from '../values/moment'
import { checkNotSwapped, checkYearIsLast, type Witness } from './date-doubts'

// How a file writes numbers and dates is settled once, from the cells that can be read one way only.

const ENOUGH_VOTES = 500

interface Survey<Way> {
  /** The way that most cells need, and one of them. */
  winner?: { way: Way; witness: Witness }
  /** One cell for each way, when as many need one as the other. */
  tied?: [Witness, Witness]
  /** Cells that mean something else each way. */
  doubtful: Witness[]
}

function survey<Way>(
  table: Table,
  columns: readonly number[],
  ways: [Way, Way],
  read: (text: string, way: Way) => number,
): Survey<Way> {
  const votes: [Witness[], Witness[]] = [[], []]
  const doubtful: Witness[] = []
  table.scan((cells, row) => {
    for (const column of columns) {
      const text = cells[column]
      if (typeof text !== 'string' || !/[.,/-]/.test(text)) continue
      const [one, other] = [read(text, ways[0]), read(text, ways[1])]
      if (Object.is(one, other)) continue
      if (Number.isNaN(one) || Number.isNaN(other))
        votes[Number.isNaN(one) ? 1 : 0].push({ text, row, column })
      else if (doubtful.length < ENOUGH_VOTES) doubtful.push({ text, row, column })
    }
    return votes[0].length + votes[1].length < ENOUGH_VOTES
  })
  const lead = votes[0].length - votes[1].length
  if (lead === 0) return votes[0].length ? { doubtful, tied: [votes[0][0], votes[1][0]] } : { doubtful }
  return { doubtful, winner: { way: ways[lead > 0 ? 0 : 1], witness: votes[lead > 0 ? 0 : 1][0] } }
}

function ask(
  table: Table,
  about: 'decimal' | 'dates',
  { tied, doubtful }: Survey<unknown>,
  doubt: string,
): never {
  const { text, row, column } = tied?.[1] ?? doubtful[0]
  const what = about === 'decimal' ? 'the decimal mark' : 'the order of day and month'
  throw new OpenQuestion({
    about,
    cause: tied
      ? `${quote(text)} and ${quote(tied[0].text)} in row ${tied[0].row} disagree on ${what}.`
      : `${quote(text)} ${doubt}, and nothing else in the file settles it.`,
    remedy: `Choose ${what}.`,
    answers: ANSWERS[about],
    place: table.place(row, column),
  })
}

export function settleDecimal(table: Table, columns: readonly number[]): DecimalMark {
  return table.findings.settle<DecimalMark>('decimal', ANSWERS.decimal, table.choices.decimal, () => {
    const found = survey<DecimalMark>(table, columns, ['point', 'comma'], sizeWith)
    if (found.winner) {
      const { way, witness } = found.winner
      return [way, `${quote(witness.text)} in row ${witness.row} has a decimal ${way}.`]
    }
    // Where the comma is the decimal mark, spreadsheets do not separate by it.
    const conventional =
      table.sheet.separator === 'comma' && found.doubtful.every(({ text }) => !text.includes(','))
    if (conventional && !found.tied)
      return ['point', 'Files that are separated by commas have decimal points.']
    return ask(table, 'decimal', found, 'could have decimals or thousands')
  })
}

export function settleDates(table: Table, columns: readonly number[]): DateOrder {
  return table.findings.settle<DateOrder>('dates', ANSWERS.dates, table.choices.dates, () => {
    for (const column of columns) checkYearIsLast(table, column)
    const found = survey<DateOrder>(
      table,
      columns,
      ['dmy', 'mdy'],
      (text, order) => parseMoment(text, order)?.date ?? NaN,
    )
    if (found.winner) {
      const { way, witness } = found.winner
      if (found.doubtful.length === 0 && !table.sheet.separator) checkNotSwapped(table, way, witness)
      return [
        way,
        `${quote(witness.text)} in row ${witness.row} has the ${way === 'dmy' ? 'day' : 'month'} first.`,
      ]
    }
    if (!found.tied && found.doubtful.every(({ text }) => /\d\. ?\d\d?\./.test(text)))
      return ['dmy', 'Dates with dots have the day first.']
    return ask(table, 'dates', found, 'could have the day or the month first')
  })
}
