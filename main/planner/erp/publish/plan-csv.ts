import type { Zone } from '../../../../core/calendar/zone'
import { orderId } from '../../../../core/desk/floor/orders'
import { fieldCell, momentText } from '../../../../core/problem/job-fields'
import { writeCsv, type OutputRow } from '../../../files/write-table'
import type { DeskReader, MachineLine, LinkedStep } from '../desk/link'

export const PLAN_FILE = 'plan.csv'

const moment = (instant: number | undefined, zone: Zone): string | undefined =>
  instant === undefined ? undefined : momentText(zone.wallOf(instant))
const rounded = (minutes?: number | null): number | undefined =>
  typeof minutes === 'number' ? Number(minutes.toFixed(2)) : undefined

/** Programs read these by place, so a new column goes at the end. They are the same without a clock. */
const COLUMNS: Record<string, (step: LinkedStep, zone: Zone, position?: number) => OutputRow[number]> = {
  job: ({ job }) => job.id,
  type: ({ job }) => job.type,
  quantity: ({ job }) => job.quantity,
  machine: ({ machine }) => machine,
  position: (_step, _zone, position) => position,
  status: ({ status }) => status,
  load: ({ minutes }) => rounded(minutes),
  order: ({ job }) => orderId(job),
  step: ({ job }) => job.step,
  start: ({ start }, zone) => moment(start, zone),
  end: ({ end }, zone) => moment(end, zone),
  changeover: ({ changeover }) => rounded(changeover),
  late: ({ late }) => rounded(late),
  due: ({ job }) => fieldCell(job, 'due'),
  priority: ({ job }) => job.priority,
  assumed: ({ assumed }) => (assumed ? 'yes' : undefined),
}

/** Each machine's jobs in their order, and then the queue. */
export function planCsv(desk: DeskReader, lines: readonly MachineLine[]): string {
  const row = (step: LinkedStep, position?: number): OutputRow =>
    Object.values(COLUMNS).map((cell) => cell(step, desk.zone, position))
  const queued = desk.orders().flatMap(({ steps }) => steps.filter(({ status }) => status === 'queued'))
  return writeCsv(
    [
      Object.keys(COLUMNS),
      ...lines.flatMap(({ jobs }) => jobs.map((step, at) => row(step, at + 1))),
      ...queued.map((step) => row(step)),
    ],
    { forExcel: true },
  )
}

/** Also knows a copy of a published plan, and one that a spreadsheet has saved with other separators. */
export function isPublishedPlan(bytes: Buffer): boolean {
  const header = bytes.toString('latin1', 0, 400).replace(/[^a-z]/g, '')
  return header.startsWith(Object.keys(COLUMNS).join(''))
}
