import { isDeepStrictEqual } from 'node:util'
import { z } from 'zod'
import { InputError } from '../../../../core/problem/input-error'
import type { Job } from '../../../../core/problem/job'
import { nameKey } from '../../../../core/problem/names'
import type { Context } from '../../context'
import type { DeskWriter, LinkedOrder } from '../desk/link'
import { foreseenAnswer, jobSchema, jobsSchema, knownOrder, savedJobSchema } from './answers'
import { changeOf, givenOrder, jobsOf, requirePromisable, saveGivenOrder, warningsOf } from './given-orders'
import { operation } from './operation'
import { jobChangeSchema, jobFilterSchema, newJobSchema, reason, type NewJob } from './requests'

const ANOTHER_ID = 'Enter it as a new order, with another id.'

type Saved = z.input<typeof savedJobSchema>

/** Stores what was given in the same write as the change, so that a kill leaves both or neither. */
function saved(
  context: Context,
  writer: DeskWriter,
  id: string,
  given: Partial<NewJob>,
  outcome: Saved['outcome'],
): Saved {
  const { transaction } = writer
  const [before, earlier] = [knownOrder(writer.read(), id), givenOrder(transaction, id)]
  const whole = { ...(outcome !== 'added' && earlier), ...given }
  if (given.due !== undefined && !given.promise) delete whole.promise
  if (!isDeepStrictEqual(whole, earlier)) saveGivenOrder(transaction, id, whole)
  if (given.promise) requirePromisable(writer.read(), given)
  if ((given.promise || given.assign) && before.status === 'queued') writer.assign(before, given.promise)
  else if (given.promise && (!earlier?.promise || before.due === undefined)) makeDue(writer, before)

  const desk = writer.read()
  const order = knownOrder(desk, id)
  const warnings = warningsOf(context, desk, id, given)
  if (given.assign && order.status === 'queued')
    warnings.push('No machine can take it now, so it waits in the queue.')
  if (given.promise && order.status !== 'done' && !desk.forecast?.(order))
    warnings.push('It cannot be finished as things stand, so nothing was promised.')
  const isChanged = outcome === 'same' && (order.status !== before.status || order.due !== before.due)
  return { ...foreseenAnswer(transaction, desk, order), outcome: isChanged ? 'changed' : outcome, warnings }
}

function makeDue(writer: DeskWriter, order: LinkedOrder): void {
  const desk = writer.read()
  const promise = desk.forecast?.(order)?.promise
  if (promise !== undefined) writer.change(order, { due: desk.zone.wallOf(promise) })
}

function putJob(context: Context, writer: DeskWriter, given: NewJob): Saved {
  const { id, type, quantity, assign } = given
  const [desk, earlier] = [writer.read(), givenOrder(writer.transaction, id)]
  const order = desk.order(id)
  // A repeat must neither bring back an order that has left the desk, nor undo what a person has changed since.
  const isRepeat =
    Boolean(earlier) && isDeepStrictEqual({ ...earlier, ...given, assign }, { ...earlier, assign })
  if (isRepeat && !order) {
    const warnings = ['It came before, and has left the desk. To enter it again, DELETE it first.']
    return { id, type, quantity, status: 'closed', steps: [], outcome: 'same', warnings }
  }
  if (isRepeat) return saved(context, writer, id, given, 'same')
  if (order && nameKey(order.type ?? '') === nameKey(type))
    return saved(context, writer, id, given, writer.change(order, changeOf(given, desk)) ? 'changed' : 'same')

  const jobs = jobsOf(context, desk, id, given)
  if (order) return retyped(context, writer, order, jobs, given)
  const { outcome, kept } = writer.put(jobs)
  if (kept) throw new InputError(kept, ANOTHER_ID)
  return saved(context, writer, id, given, outcome)
}

/** Another type has other steps, so the order is cancelled and entered again. */
function retyped(
  context: Context,
  writer: DeskWriter,
  order: LinkedOrder,
  jobs: Job[],
  given: NewJob,
): Saved {
  if (order.steps.some(({ status }) => status !== 'queued' && status !== 'waiting'))
    throw new InputError(`${order.id} has started, so its type cannot change.`, ANOTHER_ID)
  const kept = {
    ...(given.due === undefined && { due: order.due }),
    ...(given.priority === undefined && { priority: order.priority }),
  }
  writer.cancel(order, 'Its type has changed.')
  writer.put(jobs.map((job) => ({ ...job, ...kept })))
  if (order.status === 'waiting') writer.assign(knownOrder(writer.read(), order.id))
  return saved(context, writer, order.id, given, 'changed')
}

export const jobOperations = {
  listJobs: operation({
    method: 'GET',
    path: '/jobs',
    summary:
      'The orders on the desk, in the queue or on machines. Finished ones stay until the day is closed.',
    input: jobFilterSchema,
    answer: jobsSchema,
    async run({ context, link, input: { status } }) {
      const desk = await link.read()
      const orders = desk.orders().filter((order) => order.status === (status ?? order.status))
      return { jobs: orders.map((order) => foreseenAnswer(context.store, desk, order)) }
    },
  }),

  addJob: operation({
    method: 'POST',
    path: '/jobs',
    summary: 'Adds an order, or brings the one with its id up to date. It is safe to repeat.',
    input: newJobSchema,
    answer: savedJobSchema,
    isCreated: ({ outcome }) => outcome === 'added',
    run: ({ context, link, input }) => link.write((writer) => putJob(context, writer, input)),
  }),

  getJob: operation({
    method: 'GET',
    path: '/jobs/{id}',
    summary: 'One order, with its machines and its ready time.',
    input: z.strictObject({}),
    answer: jobSchema,
    async run({ context, link, id }) {
      const desk = await link.read()
      return foreseenAnswer(context.store, desk, knownOrder(desk, id))
    },
  }),

  changeJob: operation({
    method: 'PATCH',
    path: '/jobs/{id}',
    summary: 'Changes the fields that are given, or assigns an order that is in the queue.',
    input: jobChangeSchema,
    answer: savedJobSchema,
    run: ({ context, link, id, input }) =>
      link.write((writer) => {
        const desk = writer.read()
        const isChanged = writer.change(knownOrder(desk, id), changeOf(input, desk))
        return saved(context, writer, id, input, isChanged ? 'changed' : 'same')
      }),
  }),

  cancelJob: operation({
    method: 'DELETE',
    path: '/jobs/{id}',
    summary: 'Cancels an order. Work that was done on it stays in the log.',
    input: z.strictObject({ reason }),
    answer: savedJobSchema,
    run: ({ link, id, input }) =>
      link.write((writer): Saved => {
        const [desk, earlier] = [writer.read(), givenOrder(writer.transaction, id)]
        const order = earlier === undefined ? knownOrder(desk, id) : desk.order(id)
        if (order) writer.cancel(order, input.reason)
        if (earlier !== null) saveGivenOrder(writer.transaction, id, null)
        const status = order || earlier === null ? 'cancelled' : 'closed'
        return { id, status, steps: [], outcome: order ? 'changed' : 'same', warnings: [] }
      }),
  }),
}
