import { z } from 'zod'
import { AVAILABILITIES } from '../../../core/estimate/availability'
import { useCase } from '../use-case'
import { readAvailability } from './availability'
import { changeData, reviseHistory } from './change-data'
import { viewPastDays } from './day-views'
import { addLink, addMachine, editMachine } from './edit-machines'
import { editRunTimes, resetRunTimes } from './edit-run-times'
import { readHistory } from './history'
import { timeLike } from './like-types'
import { listMachines } from './machines'
import { currentRunTimes } from './new-jobs'
import { summariseRunTimes, viewType } from './run-time-views'
import { dayStartHour, saveSetting } from './settings'

const name = z.string().trim().min(1).max(500)
const amount = z.number().min(0).max(1e15)
const capacity = z.number().min(1e-15).max(1e15)
const labels = z.array(z.string())
const cellEdit = z
  .object({ setup: amount, rate: amount, allowed: z.boolean() })
  .partial()
  .extend({ machine: name })

export const dataUseCases = {
  'data.machines': useCase(z.void(), ({ store }) => listMachines(store)),

  'data.addMachine': useCase(
    z.object({ name, capacity: capacity.optional(), backlog: amount.optional(), family: name.optional() }),
    (context, entry) => changeData(context, (transaction) => addMachine(transaction, entry)),
  ),

  'data.addLink': useCase(
    z.object({ from: name, to: name, capacity, length: amount.optional(), bothWays: z.boolean() }),
    (context, { bothWays, ...link }) =>
      changeData(context, (transaction) => addLink(transaction, link, bothWays)),
  ),

  'data.editMachine': useCase(
    z
      .object({
        name,
        capacity,
        backlog: amount,
        retired: z.boolean(),
        length: amount.nullable(),
        family: name.nullable(),
      })
      .partial()
      .extend({ id: z.int() }),
    (context, { id, ...edit }) => changeData(context, (transaction) => editMachine(transaction, id, edit)),
  ),

  'data.runTimes': useCase(z.void(), (context) => summariseRunTimes(context.store, currentRunTimes(context))),

  'data.typeTimes': useCase(z.object({ type: z.string() }), (context, { type }) =>
    viewType(context.store, currentRunTimes(context), type),
  ),

  'data.editRunTimes': useCase(
    z.object({ type: name, edits: z.array(cellEdit).min(1) }),
    (context, { type, edits }) =>
      changeData(context, (transaction) => editRunTimes(transaction, type, edits)),
  ),

  'data.resetRunTimes': useCase(
    z.object({ type: name, machine: name.optional() }),
    (context, { type, machine }) =>
      changeData(context, (transaction) => resetRunTimes(transaction, type, machine)),
  ),

  'data.timeLike': useCase(z.object({ type: name, like: name.nullable() }), (context, { type, like }) =>
    changeData(context, (transaction) => timeLike(transaction, type, like)),
  ),

  'data.days': useCase(z.void(), ({ store }) => viewPastDays(store)),

  'data.dayLines': useCase(
    z.object({ label: z.string(), first: z.int().min(0), count: z.int().min(1).max(500) }),
    (context, { label, ...page }) =>
      context.runTask('data.dayLines', { history: readHistory(context.store, [label]), ...page }),
  ),

  'data.excludeDays': useCase(z.object({ labels, excluded: z.boolean() }), (context, input) =>
    changeData(context, (transaction) => {
      for (const label of input.labels)
        transaction.run('UPDATE past_days SET excluded = ? WHERE label = ?', [Number(input.excluded), label])
    }),
  ),

  'data.deleteDays': useCase(z.object({ labels }), (context, input) =>
    reviseHistory(context, { kind: 'delete-days', labels: input.labels }),
  ),

  'data.available': useCase(z.void(), ({ store }) => readAvailability(store)),

  'data.setAvailable': useCase(
    z.object({ available: z.enum(AVAILABILITIES).nullable() }),
    (context, { available }) =>
      changeData(context, (transaction) => saveSetting(transaction, 'available', available)),
  ),

  'data.dayStart': useCase(z.void(), ({ store }) => dayStartHour(store)),

  'data.setDayStart': useCase(z.object({ hour: z.number().min(0).lt(24) }), (context, { hour }) =>
    reviseHistory(context, { kind: 'day-start', hour }, (transaction) =>
      saveSetting(transaction, 'day_start', hour),
    ),
  ),
}
