import { InputError } from '../../problem/input-error'
import { nameKey } from '../../problem/names'
import { LAYOUTS, type Choices, type Layout } from '../choices'
import { guessLayout } from '../columns/guess-layout'
import { knownWords } from '../header/header'
import { Findings, OpenQuestion } from '../findings'
import { JOB_LAYOUTS } from '../layouts'
import { firstRows, quote, quoteAll, type Sheet } from '../sheet'
import { Table } from '../header/table'

/** An opened file. Text has one sheet, without a name. */
export interface Book {
  file: string
  /** What must be settled before the text can be trusted. */
  doubt?: OpenQuestion
  sheets: (Sheet & { hidden?: boolean })[]
}

const OWN_EXPORT = 'Allocations'

const nameOf = ({ place }: Sheet): string => place.sheet ?? ''

/** How much a sheet looks like what is wanted: by its layout first, and then by having usual headers. */
function promiseOf(sheet: Sheet, choices: Choices, wanted: readonly Layout[] = JOB_LAYOUTS): number {
  try {
    const table = new Table(sheet, choices, new Findings())
    table.checkHasRows()
    const layouts = [guessLayout(table)[0]].flat()
    const fits =
      layouts.length < LAYOUTS.length &&
      layouts.some((layout) => (choices.layout ? layout === choices.layout : wanted.includes(layout)))
    return 1 + (fits ? 2 : 0) + (knownWords(table.header.labels) > 0 ? 1 : 0)
  } catch (error) {
    if (error instanceof InputError) return 0
    throw error
  }
}

/** The one visible sheet that holds a table of the kind wanted. Between several, the user must choose. */
export function pickSheet(
  book: Book,
  choices: Choices,
  findings: Findings,
  wanted?: readonly Layout[],
): Sheet {
  if (book.sheets.length === 1 && book.sheets[0].place.sheet === undefined) return book.sheets[0]
  const filled = book.sheets.filter((sheet) => firstRows(sheet, 1).length > 0)
  const sheets = filled.length > 0 ? filled : book.sheets.slice(0, 1)
  const answers = sheets.map((sheet) => ({
    value: nameOf(sheet),
    label: nameOf(sheet) + (sheet.hidden ? ' (hidden)' : ''),
  }))
  const ask = (cause: string, among: Sheet[]): never => {
    throw new OpenQuestion({
      about: 'sheet',
      cause,
      remedy: `Choose one of ${quoteAll(among.map(nameOf))}.`,
      answers,
    })
  }

  const name = findings.settle('sheet', answers, choices.sheet, () => {
    const visible = sheets.filter(({ hidden }) => !hidden)
    if (visible.length === 0) return ask('All its sheets are hidden.', sheets)
    if (visible.length === 1)
      return [
        nameOf(visible[0]),
        `${quote(nameOf(visible[0]))} is the only visible sheet that holds anything.`,
      ]
    if (nameOf(visible[0]) === OWN_EXPORT && promiseOf(visible[0], choices, wanted) > 2)
      return [OWN_EXPORT, 'This is where an exported log keeps its jobs.']
    const promises = visible.map((sheet) => promiseOf(sheet, choices, wanted))
    const best = visible.filter((_, at) => promises[at] === Math.max(...promises))
    if (best.length > 1) return ask('Several sheets could hold the table.', best)
    return [
      nameOf(best[0]),
      `Of ${quoteAll(visible.map(nameOf))}, only ${quote(nameOf(best[0]))} looks like the table.`,
    ]
  })
  const sheet =
    book.sheets.find((sheet) => nameOf(sheet) === name) ??
    book.sheets.find((sheet) => nameKey(nameOf(sheet)) === nameKey(name))
  return sheet ?? ask(`It has no sheet named ${quote(name)}.`, sheets)
}
