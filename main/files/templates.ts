import type { Layout } from '../../core/tables/choices'
import type { InputFile } from './read-file'
import { writeCsv, writeXlsx, type OutputRow } from './write-table'

const EXAMPLES: Record<Layout, OutputRow[]> = {
  matrix: [
    ['day', 'job', 'Mill 1', 'Mill 2', 'Lathe'],
    ['2026-01-05', 'J-1001', 42, 55, null],
    ['2026-01-05', 'J-1002', null, 30, 18],
    ['2026-01-06', 'J-1003', 25, 28, 40],
  ],
  options: [
    ['day', 'job', 'option', 'machine', 'load'],
    ['2026-01-05', 'J-1001', 'In one go', 'Mill 1', 42],
    ['2026-01-05', 'J-1001', 'Saw first', 'Saw', 10],
    ['2026-01-05', 'J-1001', 'Saw first', 'Mill 2', 35],
    ['2026-01-06', 'J-1002', 'In one go', 'Lathe', 18],
  ],
  log: [
    ['start', 'end', 'job', 'type', 'quantity', 'machine'],
    ['2026-01-05 06:10', '2026-01-05 06:52', 'J-1001', 'Bracket', 20, 'Mill 1'],
    ['2026-01-05 06:15', '2026-01-05 06:33', 'J-1002', 'Shaft', 4, 'Lathe'],
    ['2026-01-06 07:00', '2026-01-06 08:30', 'J-1003', 'Bracket', 40, 'Mill 2'],
  ],
  orders: [
    ['job', 'type', 'quantity'],
    ['J-1004', 'Bracket', 25],
    ['J-1005', 'Shaft', 6],
  ],
  requests: [
    ['day', 'request', 'from', 'to', 'amount', 'path'],
    ['2026-01-05', 'R-1', 'North', 'South', 120, null],
    ['2026-01-05', 'R-2', 'North', 'South', 45, 'North > Centre > South'],
  ],
  machines: [
    ['machine', 'capacity', 'backlog'],
    ['Mill 1', 1, 0],
    ['Mill 2', 2, 90],
    ['Lathe', 1, 0],
  ],
  links: [
    ['from', 'to', 'capacity', 'length'],
    ['North', 'South', 400, 90],
    ['North', 'Centre', 1000, 50],
    ['Centre', 'South', 1000, 55],
  ],
  shifts: [
    ['machine', 'days', 'from', 'to'],
    [null, 'Mon-Fri', '06:00', '12:00'],
    [null, 'Mon-Fri', '12:30', '16:00'],
    ['Mill 2', 'Mon-Sat', '22:00', '06:00'],
    [null, '2026-12-25', null, null],
  ],
  changeovers: [
    ['machine', 'from', 'to', 'minutes'],
    [null, null, null, 10],
    [null, 'Bracket', 'Shaft', 25],
    ['Lathe', null, 'Shaft', 40],
  ],
  rates: [
    ['type', 'step', 'machine', 'pieces per hour', 'setup (min)'],
    ['Bracket', 10, 'Mill 1', 30, 10],
    ['Bracket', 10, 'Mill 2', 24, 10],
    ['Shaft', 10, 'Lathe', 15, 5],
    ['Shaft', 20, 'Mill 1', 60, null],
  ],
  resources: [
    ['resource', 'count'],
    ['Operator', 3],
    ['Mould 7', 1],
  ],
}

/** A file to fill in. A workbook by default, since it opens rightly whatever the user's separator is. */
export function template(layout: Layout, format: 'xlsx' | 'csv' = 'xlsx'): InputFile {
  const rows = EXAMPLES[layout]
  const bytes =
    format === 'csv' ? Buffer.from(writeCsv(rows, { forExcel: true })) : writeXlsx([{ name: layout, rows }])
  return { name: `${layout}-template.${format}`, bytes }
}
