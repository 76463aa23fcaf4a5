import { nameKey } from '../../problem/names'
import { LAYOUTS, type Field } from '../choices'
import { isMachineKind, isPlanned } from '../header/hints'
import { splitUnit } from '../header/wording'
import { quote, quoteAll, type Cell } from '../sheet'
import { isAmount, isBlank, mostly } from '../values/kinds'
import { machineColumns, seriesOf } from './machine-columns'
import type { Mapping } from './mapping'
import { areMeasures, namesDetail } from './measures'
import { namesMachine } from './orientation'
import { dividesJobs } from './shares'
import { countDistinct } from './value-signs'
import type { Tried, Verdict } from './verdict'
import { statesIn } from './work-orders'

/** From this rank on, a word such as "line" or "operator" may well mean something other than the machine. */
export const LOOSE_MACHINE = 2

/** Whether a column holds the names of machines, rather than the times of one that is called "Line". */
export function namesMachines(log: Mapping): boolean {
  if (!log.has('machine') || log.values('machine').length === 0) return false
  if (log.by('machine') === 'choice' || log.has('load') || log.has('start') || log.has('end')) return true
  const rivals = log.named.filter((names) => names.has('machine')).length - 1
  return (log.rank('machine') === 0 && rivals === 0) || !mostly(log.values('machine'), isAmount)
}

/** Tells a matrix, options, a log and orders apart. `machines` are those that the shop is known to have. */
export function guessJobLayout(as: Tried, machines: readonly string[]): Verdict {
  const [log, matrix] = [as('log'), as('matrix')]
  const { table } = log
  const { headers, labels } = table.header
  const filled = (column: number): boolean => table.values(column).length > 0
  const columns = machineColumns(matrix).filter(filled)
  const inSeries = columns.some(seriesOf(labels))
  if (namesMachines(log) && !(inSeries && log.rank('machine') >= LOOSE_MACHINE && !log.has('load')))
    return logOrOptions(as)

  const known = new Set(machines.map(nameKey))
  if (columns.length > 0 && columns.every((column) => known.has(nameKey(splitUnit(labels[column]).rest))))
    return ['matrix', 'Its columns of times are headed by machines of the shop.']

  const strangers = matrix
    .unknown()
    .filter(
      (column) =>
        labels[column] &&
        mostly(table.values(column), (cell) => !isAmount(cell)) &&
        !columns.includes(column),
    )
  const orders = as('orders')
  const isOrders = orders.has('type') && (matrix.has('type') || orders.has('quantity'))
  const timed = log.values('load').length > 0 || log.values('end').length > 0
  // An order book has dates and figures of its own, among more words than a matrix has.
  const isToDo = statesIn(orders).has('open') || (orders.has('due') && !timed)
  const hasNoMachines = strangers.length >= 2 || columns.every((column) => namesDetail(labels[column]))
  if (isOrders && orders.has('quantity') && isToDo && hasNoMachines && !inSeries)
    return ['orders', 'It has types and quantities that are still to make, and no machines.']
  if (timed && !inSeries) {
    if (isOrders && strangers.length + columns.length === 0)
      return [['log', 'orders'], 'It has types and times, but no column of machines was recognised.']
    // Its machines stand in a column whose header is not known.
    if (strangers.length > 0 || columns.length < 2 || log.rank('load') < 3) return logOrOptions(as)
  }
  if (isOrders && columns.every((column) => column === orders.column('quantity')))
    return ['orders', 'It has types, and neither machines nor times.']
  const isNumbered = (label: string): boolean => !matrix.has('quantity') && /^\p{L}+[ _-]?\d+$/u.test(label)
  const [lone] = columns.map((column) => labels[column])
  const isMachine = (label: string): boolean =>
    namesMachine(label) || isNumbered(label) || isMachineKind(label)
  if (isOrders && columns.length === 1 && !inSeries && !isMachine(lone))
    return [
      ['matrix', 'orders'],
      `${quote(headers[columns[0]])} could be a machine of a matrix, or a detail of orders.`,
    ]
  // A log under foreign headers has columns of numbers too, but among more words.
  const few = columns.length < (matrix.by('job') === 'wording' ? 2 : 3)
  const wordy = !inSeries && strangers.length >= (few ? 1 : 2)
  if (!inSeries && !wordy && areMeasures(log, columns))
    return [
      ['log', 'rates', 'matrix'],
      `${quoteAll(
        columns.map((column) => headers[column]),
        3,
      )} look like measurements of each job, and not like machines. A work log needs a column for the machine.`,
    ]
  if (columns.length > 0 && !wordy)
    return ['matrix', 'It has columns of times, and no column that names machines.']
  return [LAYOUTS, `The headers ${quoteAll(headers)} do not show how the table is laid out.`]
}

/** Both have a machine and a time in each row: what was done, or what could be. */
function logOrOptions(as: Tried): Verdict {
  const [log, options] = [as('log'), as('options')]
  const { sample } = log.table
  if (isPlanned(options.label('load')) && statesIn(options).has('open'))
    return statesIn(options).has('done') && (log.has('end') || log.column('load') !== options.column('load'))
      ? [
          ['log', 'options'],
          'Some of its work is done, which can be learned from (log), and some is still to do (options).',
        ]
      : ['options', 'It has a machine and a planned time for work that is still to do.']
  if (log.has('shift')) return ['log', 'It says what each machine made in each shift.']
  if (log.has('start') || log.has('end')) return ['log', 'It says when each job ran, and on which machine.']
  if (options.values('option').length > 0) return ['options', 'It has a machine and an option in each row.']
  if (dividesJobs(log.table)) return ['options', 'Its rows are the parts of divided jobs.']
  const isSentAway = (cells: Cell[]): boolean =>
    isBlank(options.text(cells, 'machine')) && !isBlank(options.text(cells, 'wait'))
  if (options.has('wait') && sample.some(isSentAway))
    return ['options', 'Some of its steps have a wait and no machine.']
  const typed = log.values('type').length
  if (typed === 0 || (options.has('option') && typed < sample.length))
    return ['options', 'It has a machine and a time in each row, and jobs without a type.']

  const count = (...fields: Field[]): number =>
    countDistinct(
      log.table,
      [...fields, 'step' as const].map((field) => log.column(field)),
    )
  const jobs = count('day', 'job')
  const onSeveral =
    log.values('job').length > 0 &&
    jobs < sample.length &&
    count('day', 'job', 'machine', 'needs') === sample.length
  if (!onSeveral || count('day', 'job', 'type') > jobs)
    return ['log', 'It has a type, a machine and a time for each job done.']
  return [
    ['log', 'options'],
    'Some jobs have rows for several machines. They may have run on all of them (log), or could run on any one (options).',
  ]
}
