import { LAYOUTS, type Layout } from '../choices'
import { OpenQuestion } from '../findings'
import type { Table } from '../header/table'
import { LAYOUT_LABELS } from '../layouts'
import type { Answer } from '../reading'
import { guessJobLayout, LOOSE_MACHINE, namesMachines } from './guess-job-layout'
import { guessShopLayout } from './guess-shop-layout'
import { mapColumns } from './map-columns'
import { BY_VALUES, type Mapping } from './mapping'
import type { Tried, Verdict } from './verdict'

const answersFor = (layouts: readonly Layout[]): Answer[] =>
  layouts.map((value) => ({ value, label: LAYOUT_LABELS[value] }))

/** Settles the layout, which must be one of those wanted. */
export function settleLayout(
  table: Table,
  wanted: readonly Layout[] = LAYOUTS,
  machines?: readonly string[],
): Layout {
  return table.findings.settle('layout', answersFor(wanted), table.choices.layout, () => {
    const [guess, reason] = wanted.length === 1 ? [wanted, ''] : guessLayout(table, machines)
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

export function guessLayout(table: Table, machines: readonly string[] = []): Verdict {
  const tried = new Map<Layout, Mapping>()
  const as: Tried = (layout) => {
    const mapping = tried.get(layout) ?? mapColumns(table, layout)
    tried.set(layout, mapping)
    return mapping
  }
  return guessShopLayout(as) ?? ofNetwork(as) ?? ofMachines(as) ?? guessJobLayout(as, machines)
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
  if (log.has('start') && log.has('end')) return undefined
  // A list of machines may also have columns headed "Type" and "No.".
  if (
    Math.min(machines.rank('capacity'), machines.rank('backlog')) === 0 &&
    log.rank('job') > 0 &&
    !log.has('day')
  )
    return ['machines', 'It has capacities or backlogs.']
  if (machines.rank('machine') <= 1 && machines.has('family') && machines.free().length === 0)
    return ['machines', 'It says what each machine is set up for.']
  // A date under an unusual header, such as when the machine was bought, does not make a log of it.
  const hasWork = (['job', 'type', 'load', 'quantity', 'start', 'end'] as const).some((field) =>
    log.has(field),
  )
  if (machines.rank('machine') === 0 && !hasWork && log.rank('day') === BY_VALUES)
    return ['machines', 'It lists machines, and no jobs.']
  if (log.has('type') || log.has('day') || log.has('start')) return undefined
  if (log.has('job') && log.column('job') !== machines.column('machine')) return undefined
  if (sized || (namesMachines(log) && !log.has('load')))
    return ['machines', 'It lists machines, and no jobs.']
  return undefined
}
