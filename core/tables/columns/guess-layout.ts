import { LAYOUTS, type Field, type Layout } from '../choices'
import { OpenQuestion } from '../findings'
import { isPlanned } from '../header/hints'
import { LAYOUT_LABELS } from '../layouts'
import type { Answer } from '../reading'
import { quote, quoteAll } from '../sheet'
import type { Table } from '../header/table'
import { isAmount, mostly } from '../values/kinds'
import { machineColumns, seriesOf } from './machine-columns'
import { guessShopLayout, type Tried, type Verdict } from './guess-shop-layout'
import { areMeasures, namesDetail } from './measures'
import { mapColumns } from './map-columns'
import { BY_VALUES, type Mapping } from './mapping'
import { namesMachine } from './orientation'
import { dividesJobs } from './shares'
import { countDistinct } from './value-signs'
import { statesIn } from './work-orders'

/** From this rank on, a word such as "line" or "operator" may well mean something other than the machine. */
const LOOSE_MACHINE = 2

const answersFor = (layouts: readonly Layout[]): Answer[] =>
  layouts.map((value) => ({ value, label: LAYOUT_LABELS[value] }))

/** Settles the layout, which must be one of those wanted. */
export function settleLayout(table: Table, wanted: readonly Layout[] = LAYOUTS): Layout {
  return table.findings.settle('layout', answersFor(wanted), table.choices.layout, () => {
    const [guess, reason] = wanted.length === 1 ? [wanted, ''] : guessLayout(table)
    const fitting = [guess].flat().filter((layout) => wanted.includes(layout))
    if (fitting.length === 1)
      return [fitting[0], typeof guess === 'string' ? reason : 'Only this layout fits here.']
    throw new OpenQuestion({
      about: 'layout',
      cause:
        typeof guess === 'string' ? `It looks like the ${guess} layout, which cannot be used here.` : reason,
      remedy: 'Choose the layout, or start from a template.',
      answers: answersFor(fitting.length ? fitting : wanted),
    })
  })
}

export function guessLayout(table: Table): Verdict {
  const tried = new Map<Layout, Mapping>()
  const as: Tried = (layout) => {
    const mapping = tried.get(layout) ?? mapColumns(table, layout)
    tried.set(layout, mapping)
    return mapping
  }
  return guessShopLayout(as) ?? ofNetwork(as) ?? ofMachines(as) ?? ofJobs(as)
}

function ofNetwork(as: Tried): Verdict | undefined {
  const requests = as('requests')
  if (!requests.has('from') || !requests.has('to') || as('log').rank('machine') < LOOSE_MACHINE)
    return undefined
  if (
    as('links').has('capacity') &&
    requests.rank('request') > 0 &&
    requests.rank('amount') > 0 &&
    !requests.has('day')
  )
    return ['links', 'It has two nodes and a capacity in each row.']
  return ['requests', 'It has two nodes in each row.']
}

function ofMachines(as: Tried): Verdict | undefined {
  const [log, machines] = [as('log'), as('machines')]
  const sized = machines.has('capacity') || machines.has('backlog')
  // A list names each machine once. Where they come again and again, the rows are something else.
  const names = machines.values('machine')
  if (new Set(names).size <= 0.75 * names.length && machines.free().length > 1) return undefined
  // A list of machines may well give their kind, and a number that is no job's.
  if (
    Math.min(machines.rank('capacity'), machines.rank('backlog')) === 0 &&
    log.rank('job') > 0 &&
    !log.has('day')
  )
    return ['machines', 'It has capacities or backlogs.']
  if (machines.rank('machine') <= 1 && machines.has('family') && machines.free().length === 0)
    return ['machines', 'It says what each machine is set up for.']
  const hasWork = (['job', 'type', 'load', 'quantity', 'start', 'shift'] as const).some(
    (field) => log.rank(field) < BY_VALUES,
  )
  if (
    machines.rank('machine') === 0 &&
    !hasWork &&
    log.rank('day') >= BY_VALUES &&
    !log.has('load') &&
    log.by('day') !== 'nothing'
  )
    return ['machines', 'It lists machines, and no jobs.']
  if (log.has('type') || log.has('day') || log.has('start')) return undefined
  if (log.has('job') && log.column('job') !== machines.column('machine')) return undefined
  if (sized || (namesMachines(log) && !log.has('load')))
    return ['machines', 'It lists machines, and no jobs.']
  return undefined
}

/** Whether a column holds the names of machines, rather than the times of one that is called "Line". */
function namesMachines(log: Mapping): boolean {
  if (!log.has('machine') || log.values('machine').length === 0) return false
  if (log.by('machine') === 'choice' || log.has('load') || log.has('start') || log.has('end')) return true
  const rivals = log.named.filter((names) => names.has('machine')).length - 1
  return (log.rank('machine') === 0 && rivals === 0) || !mostly(log.values('machine'), isAmount)
}

function ofJobs(as: Tried): Verdict {
  const [log, matrix] = [as('log'), as('matrix')]
  const { table } = log
  const { headers, labels } = table.header
  const filled = (column: number): boolean => table.values(column).length > 0
  const columns = machineColumns(matrix).filter(filled)
  const inSeries = columns.some(seriesOf(labels))
  if (namesMachines(log) && !(inSeries && log.rank('machine') >= LOOSE_MACHINE && !log.has('load')))
    return logOrOptions(as)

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
  if (isOrders && columns.length === 1 && !inSeries && !namesMachine(lone) && !isNumbered(lone))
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
    log.values('job').length > 0 && jobs < sample.length && count('day', 'job', 'machine') === sample.length
  if (!onSeveral || count('day', 'job', 'type') > jobs)
    return ['log', 'It has a type, a machine and a time for each job done.']
  return [
    ['log', 'options'],
    'Some jobs have rows for several machines. They may have run on all of them (log), or could run on any one (options).',
  ]
}
