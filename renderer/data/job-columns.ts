import { DETAIL_FIELDS, JOB_FIELDS, type JobField } from '../../core/problem/job-fields'
import type { JobLine } from '../../main/planner/data/job-lines'
import { capitalised, formatDay } from '../shared/format'
import { DAY } from '../shared/wall-time'
import type { Words } from '../shared/words'
import { amountsIn, amountWriter } from './amount-unit'
import { compareNames, formatClock, formatExact } from './figures'

interface JobColumn {
  header: string
  look: 'name' | 'number' | 'list'
  text(line: JobLine): string | undefined
}

const MOST_OPTION_COLUMNS = 24
/** More columns than this need scrolling, which is not worth it where under this share of their cells is filled. */
const [COLUMNS_IN_SIGHT, LEAST_FILLED] = [8, 0.25]

function given<Value>(value: Value | undefined, format: (value: Value) => string): string | undefined {
  return value === undefined ? undefined : format(value)
}

const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeZone: 'UTC' })

/** A due date without a time is held as the next midnight, which would read as a day too late. */
function momentWords(seconds: number, field: JobField): string {
  if (seconds % DAY !== 0) return `${DATE.format(1000 * seconds)}, ${formatClock(seconds)}`
  return DATE.format(1000 * (field === 'due' ? seconds - 1 : seconds))
}

function fieldColumn(field: JobField): JobColumn {
  const { kind, label } = JOB_FIELDS[field]
  const format = (value: string | number): string => {
    if (typeof value === 'string') return value
    return kind === 'moment' ? momentWords(value, field) : formatExact(value)
  }
  return {
    header: label,
    look: kind === 'name' ? 'name' : 'number',
    text: (line) => given(line[field], format),
  }
}

/** The columns that some of these jobs fill. */
export function jobColumns(lines: JobLine[], words: Words): JobColumn[] {
  const amountText = amountWriter(amountsIn(lines), words)
  const route = { shop: 'Done on', network: 'From → to', share: 'Given to' }[words.kind]
  const columns: JobColumn[] = [
    { header: 'Day', look: 'name', text: ({ day }) => day && formatDay(day, 'short') },
    { header: 'Start', look: 'number', text: ({ start }) => given(start, formatClock) },
    { header: capitalised(words.job), look: 'name', text: ({ id }) => id },
    ...DETAIL_FIELDS.filter((field) => field !== 'order' || lines.some(({ id, order }) => order !== id)).map(
      fieldColumn,
    ),
    { header: route, look: 'name', text: (line) => line.route },
    { header: capitalised(words.amount), look: 'number', text: ({ amount }) => given(amount, amountText) },
    { header: 'Rows joined', look: 'number', text: ({ bookings }) => given(bookings, formatExact) },
  ]
  return [...columns.filter(({ text }) => lines.some(text)), ...optionColumns(lines, words, amountText)]
}

/** A column an option, as in a matrix. Where they are too many for that, each job lists its own. */
function optionColumns(lines: JobLine[], words: Words, amountText: (amount: number) => string): JobColumn[] {
  const all = lines.flatMap(({ options }) => options ?? [])
  const names = new Set(all.flatMap(({ shown }) => shown.map(({ name }) => name)))
  const fits = ({ shown, count }: (typeof all)[number]): boolean =>
    new Set(shown.map(({ name }) => name)).size === count
  const filled = all.reduce((sum, { count }) => sum + count, 0) / (all.length * names.size)
  if (names.size <= (filled < LEAST_FILLED ? COLUMNS_IN_SIGHT : MOST_OPTION_COLUMNS) && all.every(fits))
    return [...names].sort(compareNames).map((header) => ({
      header,
      look: 'number',
      text: ({ options }) =>
        given(options?.shown.find(({ name }) => name === header)?.amount, amountText) ?? '–',
    }))

  const listed = ({ shown, count }: (typeof all)[number]): string =>
    [
      ...shown.map(({ name, amount }) => `${name}: ${amountText(amount)}`),
      ...(count > shown.length ? [`${count - shown.length} more`] : []),
    ].join('  ·  ')
  return [
    { header: `Possible ${words.options}`, look: 'list', text: ({ options }) => given(options, listed) },
  ]
}
