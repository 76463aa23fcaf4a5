import { DETAIL_FIELDS } from '../problem/job-fields'
import type { Field, Layout } from './choices'

export const LAYOUT_LABELS: Record<Layout, string> = {
  matrix: 'Matrix: a row a job, a column a machine',
  options: 'Options: a row for each job and machine',
  log: 'Work log: a row for each job done',
  orders: 'Orders: new jobs by type and quantity',
  requests: 'Requests: traffic between two nodes',
  machines: 'Machines: capacity and backlog',
  links: 'Links of a network',
  shifts: 'Shifts: when the machines work',
  changeovers: 'Changeovers: the time from one family to another',
  rates: 'Rates: the speed of each type on each machine',
  resources: 'Resources: people, crews and tools, with their counts',
}

export const JOB_LAYOUTS: readonly Layout[] = ['matrix', 'options', 'log', 'orders', 'requests']

/** Tables about the shop itself. Their rows may leave names empty, and never have totals among them. */
export const SHOP_LAYOUTS: readonly Layout[] = ['shifts', 'changeovers', 'rates', 'resources']

/** A job's fields besides its type and quantity, which each layout lists in a place of its own. */
export const FURTHER_DETAILS = DETAIL_FIELDS.filter((field) => field !== 'type' && field !== 'quantity')

/** The fields that bind a plan. A column becomes one only by its whole header, or by the user's choice. */
export const RULE_FIELDS = ['earliest', 'needs', 'wait', 'transfer', 'after', 'count'] as const
export type RuleField = (typeof RULE_FIELDS)[number]

/** Each layout's fields, in the order in which they claim columns. */
export const LAYOUT_FIELDS: Record<Layout, Field[]> = {
  matrix: ['day', 'job', 'type', 'quantity', ...FURTHER_DETAILS],
  options: [
    'day',
    'job',
    'option',
    'machine',
    'load',
    'setup',
    'units',
    'type',
    'quantity',
    ...FURTHER_DETAILS,
    'status',
  ],
  // prettier-ignore
  log: [
    'day', 'job', 'type', 'machine', 'load', 'setup', 'units', 'quantity', 'start', 'end', 'end-day',
    ...FURTHER_DETAILS, 'status', 'product', 'shift',
  ],
  orders: ['day', 'type', 'job', 'quantity', ...FURTHER_DETAILS, 'status'],
  requests: ['day', 'request', 'from', 'to', 'amount', 'path'],
  machines: ['machine', 'capacity', 'backlog', 'family', 'count', 'needs'],
  links: ['from', 'to', 'capacity', 'length'],
  shifts: ['machine', 'days', 'from', 'to', 'count'],
  changeovers: ['machine', 'from', 'to', 'minutes'],
  rates: [
    'type',
    'step',
    'machine',
    'setup',
    'rate',
    'cavities',
    'units',
    'needs',
    'wait',
    'transfer',
    'after',
  ],
  resources: ['resource', 'count'],
}

/**
 * A log can do without `load` when it has `start` and `end`, and without `type` when told to. Changeovers and
 * rates need less when they are laid out as a matrix.
 */
export const REQUIRED_FIELDS: Record<Layout, Field[]> = {
  matrix: [],
  options: ['job', 'machine', 'load'],
  log: ['type', 'machine', 'load'],
  orders: ['type'],
  requests: ['from', 'to', 'amount'],
  machines: ['machine'],
  links: ['from', 'to', 'capacity'],
  shifts: ['days', 'from', 'to'],
  changeovers: ['from', 'to', 'minutes'],
  rates: ['type', 'machine', 'rate'],
  resources: ['resource'],
}
