import type { Field, Layout } from './choices'

export const LAYOUT_LABELS: Record<Layout, string> = {
  matrix: 'Matrix: a row a job, a column a machine',
  options: 'Options: a row for each job and machine',
  log: 'Work log: a row for each job done',
  orders: 'Orders: new jobs by type and quantity',
  requests: 'Requests: traffic between two nodes',
  machines: 'Machines: capacity and backlog',
  links: 'Links of a network',
}

export const JOB_LAYOUTS: readonly Layout[] = ['matrix', 'options', 'log', 'orders', 'requests']

/** In the order in which they claim columns. */
export const LAYOUT_FIELDS: Record<Layout, Field[]> = {
  matrix: ['day', 'job', 'type', 'quantity'],
  options: ['day', 'job', 'option', 'machine', 'load', 'units', 'type', 'quantity'],
  log: ['day', 'job', 'type', 'machine', 'load', 'setup', 'units', 'quantity', 'start', 'end', 'end-day'],
  orders: ['day', 'type', 'job', 'quantity'],
  requests: ['day', 'request', 'from', 'to', 'amount', 'path'],
  machines: ['machine', 'capacity', 'backlog'],
  links: ['from', 'to', 'capacity', 'length'],
}

/** A log can do without `load` when it has `start` and `end`, and without `type` when told to. */
export const REQUIRED_FIELDS: Record<Layout, Field[]> = {
  matrix: [],
  options: ['job', 'machine', 'load'],
  log: ['type', 'machine', 'load'],
  orders: ['type'],
  requests: ['from', 'to', 'amount'],
  machines: ['machine'],
  links: ['from', 'to', 'capacity'],
}
