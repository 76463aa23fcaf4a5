import { nameKey } from '../../problem/names'
import { LAYOUTS, type Field, type Layout } from '../choices'
import { OpenQuestion } from '../findings'
import { LAYOUT_LABELS } from '../layouts'
import type { Answer } from '../reading'
import { cellText, quoteAll } from '../sheet'
import type { Table } from '../table'
import { isAmount, mostly } from '../values/kinds'
import { machineColumns } from './machine-columns'
import { Mapping } from './mapping'
import { fieldsNamed } from './wording'

type Verdict = [layout: Layout, reason: string]

const answersFor = (layouts: readonly Layout[]): Answer[] =>
  layouts.map((value) => ({ value, label: LAYOUT_LABELS[value] }))

function ask(cause: string, layouts: readonly Layout[]): never {
  const remedy = 'Choose the layout, or start from a template.'
  throw new OpenQuestion({ about: 'layout', cause, remedy, answers: answersFor(layouts) })
}

/** Settles the layout, which must be one of those wanted. */
export function settleLayout(table: Table, wanted: readonly Layout[] = LAYOUTS): Layout {
  return table.findings.settle('layout', answersFor(wanted), table.choices.layout, () => {
    if (wanted.length === 1) return [wanted[0], 'Only this layout fits here.']
    const verdict = guessLayout(table, wanted)
    if (wanted.includes(verdict[0])) return verdict
    return ask(`It looks like the ${verdict[0]} layout, which cannot be used here.`, wanted)
  })
}

function guessLayout(table: Table, wanted: readonly Layout[]): Verdict {
  const named = table.header.labels.map(fieldsNamed)
  const as = (layout: Layout): Mapping => new Mapping(table, layout, named)
  const [log, requests, machines] = [as('log'), as('requests'), as('machines')]

  if (requests.has('from') && requests.has('to') && !log.has('machine')) {
    const isLinks = as('links').has('capacity') && !requests.has('request') && !requests.has('day')
    return isLinks
      ? ['links', 'It has two nodes and a capacity.']
      : ['requests', 'It has two nodes in each row.']
  }

  const timed = log.has('load') || log.has('start') || log.has('end')
  const sized = machines.has('capacity') || machines.has('backlog')
  const ofJobs =
    log.has('type') || log.has('day') || (log.has('job') && log.column('job') !== machines.column('machine'))
  if (sized && !ofJobs) return ['machines', 'It has capacities or backlogs, and no jobs.']

  const matrix = as('matrix')
  const columns = machineColumns(matrix).filter((column) => table.values(column).length > 0)
  const machine = log.column('machine')
  const namesMachines =
    machine !== undefined &&
    (timed ||
      log.by('machine') === 'choice' ||
      named[machine].get('machine') === 0 ||
      !mostly(log.values('machine'), isAmount))
  if (namesMachines && !timed && !ofJobs) return ['machines', 'It lists machines, and no jobs.']
  // A time beside a column of unknown words is a row for each machine, under a header that is not known.
  const hidesMachines = log
    .unknown()
    .some((column) => !columns.includes(column) && table.values(column).length > 0)
  if (namesMachines || (timed && hidesMachines && (log.has('load') || log.has('end'))))
    return logOrOptions(log, as('options'))

  const isOrders = as('orders').has('type') && (matrix.has('type') || matrix.has('quantity'))
  if (isOrders && columns.length === 0) return ['orders', 'It has types, and neither machines nor times.']
  if (isOrders && columns.length === 1)
    ask(
      `${quoteAll([table.header.headers[columns[0]]])} could be a machine of a matrix, or a detail of orders.`,
      ['matrix', 'orders'],
    )
  if (machineColumns(matrix).length > 0)
    return ['matrix', 'It has columns of times, and no column that names machines.']
  return ask(`The headers ${quoteAll(table.header.headers)} fit no layout.`, wanted)
}

/** Both have a machine and a time in each row: what was done, or what could be. */
function logOrOptions(log: Mapping, options: Mapping): Verdict {
  if (options.values('option').length > 0) return ['options', 'It has a machine and an option in each row.']
  if (log.has('start') || log.has('end')) return ['log', 'It says when each job ran, and on which machine.']
  if (log.values('type').length === 0)
    return ['options', 'It has a machine and a time in each row, and no types.']

  const key = (row: number, ...fields: Field[]): string =>
    fields.map((field) => nameKey(cellText(log.table.sample[row][log.column(field) ?? -1]))).join('\n')
  const count = (...fields: Field[]): number =>
    new Set(log.table.sample.map((_, row) => key(row, ...fields))).size
  const [rows, jobs] = [log.table.sample.length, count('day', 'job')]
  const couldBeOptions =
    log.has('job') &&
    jobs < rows &&
    count('day', 'job', 'machine') === rows &&
    count('day', 'job', 'type', 'quantity') === jobs
  if (!couldBeOptions) return ['log', 'It has a type, a machine and a time for each job done.']
  return ask(
    'Some jobs have rows for several machines. They may have run on all of them (log), or could run on any one (options).',
    ['log', 'options'],
  )
}
