import type { z } from 'zod'
import type { Zone } from '../../../../core/calendar/zone'
import { nameKey } from '../../../../core/problem/names'
import type { Reader } from '../../../store/store'
import type { DeskReader, OrderState, StepState } from '../desk/link'
import type { jobSchema, stepSchema } from './answers'
import { givenOrder } from './given-orders'
import { ApiRefusal } from './refusal'
import { optionalTimeText, wallOf } from './times'

export type JobAnswer = z.input<typeof jobSchema>

export function knownOrder(desk: DeskReader, id: string): OrderState {
  const order = desk.order(id)
  if (order) return order
  throw new ApiRefusal(
    404,
    `The desk has no order "${id}".`,
    'GET /api/v1/jobs lists those that it has.',
    'id',
  )
}

export function hundredths(minutes: number | null | undefined): number | undefined {
  return typeof minutes === 'number' ? Number(minutes.toFixed(2)) : undefined
}

export function stepAnswer(
  { job, status, machine, minutes, start, end, assumed }: StepState,
  zone: Zone,
): z.input<typeof stepSchema> {
  return {
    id: job.id,
    step: job.step,
    status,
    machine: machine ?? undefined,
    minutes: hundredths(minutes),
    start: optionalTimeText(start, zone),
    end: optionalTimeText(end, zone),
    assumed,
  }
}

/** A program gets its own spelling of a field back for as long as that means what the desk has. */
export function jobAnswer(reader: Reader, { zone }: DeskReader, order: OrderState): JobAnswer {
  const { steps, priority, status } = order
  const given = givenOrder(reader, order.id) ?? {}
  const isOwnType = steps.some(({ job }) =>
    [job.type, job.family].some((name) => name && nameKey(name) === nameKey(given.type ?? '')),
  )
  const isOwnDue = given.due && wallOf(given.due, zone) === order.due
  return {
    id: given.id ?? order.id,
    type: isOwnType ? given.type : order.type,
    quantity: order.quantity,
    due: isOwnDue ? (given.due ?? undefined) : optionalTimeText(order.due && zone.instantOf(order.due), zone),
    priority,
    assign: given.assign,
    status,
    machine: (steps.find((step) => step.status !== 'done') ?? steps[steps.length - 1]).machine ?? undefined,
    ready: optionalTimeText(order.ready, zone),
    late: hundredths(order.late),
    steps: steps.map((step) => stepAnswer(step, zone)),
  }
}
