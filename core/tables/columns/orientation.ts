import type { RowKind } from '../choices'
import { ANSWERS, OpenQuestion } from '../findings'
import { cellText, quoteAll, type Cell } from '../sheet'
import { Table } from '../header/table'
import { turnedSheet } from './turned-sheet'
import { isAmount, mostly } from '../values/kinds'
import { isText } from './value-signs'
import { fieldsNamed } from '../header/wording'

const stemOf = (cell: Cell): string => cellText(cell).replace(/[\s_#.-]*\d[\d\s/_.-]*$/, '')
const namesJob = (cell: Cell): boolean =>
  /\d$/.test(String(cell)) &&
  (/^(?:j|task)$/i.test(stemOf(cell)) || (fieldsNamed(stemOf(cell)).get('job') ?? Infinity) <= 1)
export const namesMachine = (cell: Cell): boolean =>
  /^m ?\d\d?$/i.test(String(cell)) || (fieldsNamed(stemOf(cell)).get('machine') ?? Infinity) <= 1

/** The table with a row a job. A matrix that has a row a machine is turned. */
export function oriented(table: Table): Table {
  const { choices, findings } = table
  const guess = choices.rows ? undefined : guessRows(table)
  if (!choices.rows && !guess) return table
  const rows = findings.settle<RowKind>('rows', ANSWERS.rows, choices.rows, () => guess ?? ['jobs', ''])
  if (rows === 'jobs') return table
  findings.note('The table is turned, so a row number in a note counts its columns.')
  return new Table(turnedSheet(table), { ...choices, layout: 'matrix', headerRow: 1, where: [] }, findings)
}

/** Nothing where the table is plainly not a bare matrix, or its corner says that the rows are jobs. */
function guessRows(table: Table): [RowKind, string] | undefined {
  const { labels, named, asides } = table.header
  const [across, down] = [labels.slice(1), table.values(0)]
  const timed = labels.filter((_, c) => c > 0 && !asides[c] && table.values(c).some(isAmount)).length
  if (timed < 2) return undefined
  const isWide = timed > table.sample.length
  const jobsAcross = mostly(across, namesJob)
  const fits = (c: number): boolean => {
    if (c === 0) return named[c].size === 0 || named[c].has('job') || named[c].has('machine')
    if (asides[c] || namesJob(labels[c])) return true
    return (named[c].size === 0 || labels[c].length === 1) && !mostly(table.values(c), isText)
  }
  // Beside a column of jobs or days, headers such as "J1" are only the names of machines.
  const hasJobRows = named.some((names, c) => names.has('day') || (c > 0 && names.has('job')))
  if (!labels.every((_, c) => fits(c))) return jobsAcross && !hasJobRows ? ask(table) : undefined

  const against = mostly(down, namesJob) || mostly(across, namesMachine)
  const signs = [jobsAcross, named[0].has('machine') || mostly(down, namesMachine)].filter(Boolean).length
  // A list of machines has a few details of each, such as a year and a power.
  if (named[0].has('machine') && !jobsAcross && !isWide) return undefined
  if (signs === 2 || (jobsAcross && isWide && !against))
    return [
      'machines',
      `Headers such as ${quoteAll(across.slice(0, 2))} name jobs, so each row is a machine.`,
    ]
  if (signs === 0 && named[0].has('job')) return undefined
  if (against || (signs === 0 && !isWide))
    return ['jobs', 'Each row is taken as a job, and each column as a machine.']
  return ask(table)
}

function ask(table: Table): never {
  const [across, down] = [table.header.labels.slice(1), table.values(0)]
  throw new OpenQuestion({
    about: 'rows',
    cause: `The rows ${quoteAll(down, 3)} could be jobs, or machines with the jobs ${quoteAll(across, 3)} across the top.`,
    remedy: 'Choose what a row is.',
    answers: ANSWERS.rows,
    place: table.place(table.header.rows[0].row),
  })
}
