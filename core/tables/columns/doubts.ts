import { median } from '../../statistics/median'
import { isHourOfDay } from '../header/hints'
import { paceIn } from '../header/pace'
import { unitInHeader } from '../header/wording'
import { quote } from '../sheet'
import { hasTime, mostly, spelledMoment } from '../values/kinds'
import { askFor } from './ask-for'
import { machineColumns } from './machine-columns'
import type { Mapping } from './mapping'

/** Most work is done after this hour of the day, even round the clock, and most jobs take fewer hours. */
const EARLIEST_USUAL_HOUR = 5

/** Asks about columns that would read without a fault, and might still mean something else. */
export function checkDoubts(mapping: Mapping): void {
  if (mapping.layout === 'matrix') return checkJobNumbers(mapping)
  checkTimestamps(mapping)
  checkTimeOfDay(mapping)
  checkLoadUnit(mapping)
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
      askFor(mapping, 'load', {
        cause: `Timestamps such as ${quote(values[0])} have lost their date and hour: only minutes and seconds are left, as happens when Excel saves a CSV file again.`,
        remedy: `Export the log again without saving it in Excel, or choose the column that holds the time taken${load === undefined ? '' : `, such as ${quote(headers[load])}`}.`,
        column,
      })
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
  if (paceIn(header) || /[([][^)\]]*(?:\/|h[.,]mm|\b(?:per|pro|je|por|par)\b)|\bper\b/i.test(header))
    askFor(mapping, 'load', {
      cause: `${quote(header)} does not seem to give a whole job's time in a usual unit.`,
      remedy: 'Add a column that does, or choose this one if it does.',
      column,
    })
}

/** Under a header as loose as "Time", 08:15 and 13:40 are as likely when a job ran as how long. */
function checkTimeOfDay(mapping: Mapping): void {
  const [column, values] = [mapping.column('load'), mapping.values('load')]
  if (column === undefined || mapping.by('load') === 'choice' || mapping.has('start')) return
  const isHour = isHourOfDay(mapping.label('load'))
  if (!isHour && (mapping.rank('load') < 3 || unitInHeader(mapping.label('load')).unit)) return
  const hours = values.map((cell) => {
    if (hasTime(cell)) return (spelledMoment(cell)?.time ?? 0) / 3600
    return isHour && /^(?:[01]?\d|2[0-4])$/.test(String(cell)) ? Number(cell) : NaN
  })
  if (hours.length > 0 && !hours.some(Number.isNaN) && median(hours) >= EARLIEST_USUAL_HOUR)
    askFor(mapping, 'load', {
      cause: `${quote(values[0])} could be a time of day, or the time that the job took.`,
      remedy: 'Choose the column that holds the time taken.',
      column,
    })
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
    askFor(mapping, 'job', {
      cause: 'These numbers could name the jobs, or be the times of a machine.',
      remedy: 'Choose the column that names the jobs, or say that none does.',
      column: first,
    })
}
