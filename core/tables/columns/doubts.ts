import type { Field } from '../choices'
import { OpenQuestion } from '../findings'
import { REQUIRED_FIELDS } from '../layouts'
import { quote } from '../sheet'
import { hasTime, mostly, spelledMoment } from '../values/kinds'
import { machineColumns } from './machine-columns'
import type { Mapping } from './mapping'

/** Asks about columns that would read without a fault, and might still mean something else. */
export function checkDoubts(mapping: Mapping): void {
  if (mapping.layout === 'matrix') return checkJobNumbers(mapping)
  if (mapping.layout === 'log') {
    checkTimestamps(mapping)
    checkTimeOfDay(mapping)
  }
  checkLoadUnit(mapping)
}

export function askFor(
  mapping: Mapping,
  field: Field,
  cause: string,
  remedy: string,
  column?: number,
): never {
  const { table } = mapping
  const columns = [...mapping.free(), mapping.column(field) ?? []].flat().sort((a, b) => a - b)
  const answers = columns.map((c) => ({ value: table.header.headers[c], label: table.header.headers[c] }))
  if (!REQUIRED_FIELDS[mapping.layout].includes(field) || (mapping.layout === 'log' && field === 'type'))
    answers.push({ value: '', label: 'No column' })
  throw new OpenQuestion({
    about: field,
    cause,
    remedy,
    answers,
    place: table.place(table.header.rows[0].row, column),
  })
}

/** Excel shows a timestamp with fractions of a second as 24:00.0, and saves just that to CSV. */
function checkTimestamps(mapping: Mapping): void {
  const { headers } = mapping.table.header
  for (const field of ['start', 'end'] as const) {
    const [column, values] = [mapping.column(field), mapping.values(field)]
    if (column === undefined || !mostly(values, (cell) => /^[0-5]\d:[0-5]\d[.,]\d$/.test(String(cell))))
      continue
    const load = mapping.column('load')
    if (mapping.by('load') !== 'choice' || load === undefined)
      askFor(
        mapping,
        'load',
        `Timestamps such as ${quote(values[0])} have lost their date and hour: only minutes and seconds are left, as happens when Excel saves a CSV file again.`,
        `Export the log again without saving it in Excel, or choose the column that holds the time taken${load === undefined ? '' : `, such as ${quote(headers[load])}`}.`,
        column,
      )
    mapping.drop(field)
    mapping.table.findings.note(
      `The timestamps in ${quote(headers[column])} have lost their dates, and are not used.`,
    )
  }
}

/** Minutes a piece, hundredths of an hour and 1.30 for 1:30 all look like ordinary times. */
function checkLoadUnit(mapping: Mapping): void {
  const column = mapping.column('load')
  if (column === undefined || mapping.by('load') === 'choice') return
  const header = mapping.table.header.headers[column]
  if (/[([][^)\]]*(?:\/|h[.,]mm|\b(?:per|pro|je|por|par)\b)|\bper\b/i.test(header))
    askFor(
      mapping,
      'load',
      `${quote(header)} does not seem to give a whole job's time in a usual unit.`,
      'Add a column that does, or choose this one if it does.',
      column,
    )
}

/** Under a header as loose as "Time", 08:15 and 13:40 are as likely when a job ran as how long. */
function checkTimeOfDay(mapping: Mapping): void {
  const [column, values] = [mapping.column('load'), mapping.values('load')]
  if (
    column === undefined ||
    mapping.by('load') === 'choice' ||
    mapping.has('start') ||
    !mapping.named[column].has('start')
  )
    return
  if (values.every(hasTime) && mostly(values, (cell) => (spelledMoment(cell)?.time ?? 0) >= 5 * 3600))
    askFor(
      mapping,
      'load',
      `${quote(values[0])} could be a time of day, or the time that the job took.`,
      'Choose the column that holds the time taken.',
      column,
    )
}

/** Under a header that is not known, rising whole numbers may as well count the jobs as time them. */
function checkJobNumbers(mapping: Mapping): void {
  const { table } = mapping
  const [first, second] = machineColumns(mapping)
  if (mapping.by('job') !== 'nothing' || second === undefined || /\d|^.$/.test(table.header.labels[first]))
    return
  const texts = table.values(first).map(String)
  if (texts.length < Math.max(2, table.sample.length) || !texts.every((text) => /^\d+$/.test(text))) return
  const rises = texts.filter((text, at) => at > 0 && Number(text) > Number(texts[at - 1])).length
  if (rises >= 0.8 * (texts.length - 1) || texts.every((text) => /^(?:0\d+|\d{5,})$/.test(text)))
    askFor(
      mapping,
      'job',
      'These numbers could name the jobs, or be the times of a machine.',
      'Choose the column that names the jobs, or say that none does.',
      first,
    )
}
