import type { Field, Layout } from '../../core/tables/choices'
import type { Setting } from '../../core/tables/reading'
import { backlogWord } from '../data/wording'
import { capitalised } from '../shared/format'
import type { Kind, Words } from '../shared/words'

/** The layouts that each kind of workspace takes, the most usual first. */
export const KIND_LAYOUTS: Record<Kind, Layout[]> = {
  shop: ['log', 'orders', 'rates', 'shifts', 'changeovers', 'machines', 'matrix', 'options'],
  network: ['links', 'requests', 'options'],
  share: ['matrix', 'options', 'machines'],
}

export const SETTING_NAMES: Record<Setting, string> = {
  sheet: 'Sheet',
  encoding: 'Encoding',
  separator: 'Separator',
  headerRow: 'Header row',
  layout: 'Layout',
  rows: 'Each row',
  unit: 'Unit of time',
  clock: 'Times like 1:30',
  decimal: 'Decimal mark',
  dates: 'Date order',
  types: 'Types',
  stops: 'Stops',
  steps: 'Steps',
  bookings: 'Bookings',
  priorities: 'Priorities',
  rateUnit: 'Rates',
  hours: 'Times of day',
  dayColumn: 'Days',
  shiftHours: 'Length of a shift',
}

export function layoutMeaning(layout: Layout, words: Words): string {
  const { job, machine, amount, capacity } = words
  return {
    log: 'A row for each job done: its type, machine and time.',
    matrix: `A row for each ${job}, and a column for each ${machine} with the ${amount}.`,
    options: `A row for each ${job} and ${machine}, with the ${amount}.`,
    machines: `A row for each ${machine}, with ${capacity} and ${backlogWord(words)}.`,
    orders: 'Open orders: type, quantity and due date.',
    links: 'A row for each link: from, to and bandwidth. Import these first.',
    requests: 'A row for each request: day, from, to and traffic.',
    shifts: 'A row for each shift: its days, and from when to when.',
    changeovers: 'The minutes from one family of products to another.',
    rates: `Each type's speed, or time a piece, on each ${machine}.`,
    resources: 'A row for each person, crew or tool, with its count.',
  }[layout]
}

export function fieldName(field: Field, layout: Layout | null, words: Words): string {
  const names: Partial<Record<Field, string>> = {
    job: words.job,
    machine: words.machine,
    load: layout === 'log' ? 'time taken' : words.amount,
    setup: 'setup to add',
    units: 'time unit',
    'end-day': 'end date',
    amount: 'traffic',
    rate: 'speed or time',
    capacity: layout === 'links' ? 'bandwidth' : words.capacity,
    backlog: backlogWord(words),
  }
  return capitalised(names[field] ?? field)
}
