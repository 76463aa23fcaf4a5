import { z } from 'zod'
import { Zone } from '../../../../core/calendar/zone'
import { CLOCK_OBJECTIVES } from '../../../../core/problem/clock-objective'
import type { Reader } from '../../../store/store'
import { useCase } from '../../use-case'
import { appUseCase } from '../../workspace/app'
import { changeData } from '../change-data'
import { currentRunTimes } from '../new-jobs'
import { shopSettings } from '../shop-settings'
import { deleteTypeEdit } from '../type-edits'
import {
  setFamily,
  suggestedChangeovers,
  viewChangeovers,
  withChangeover,
  withoutChangeover,
} from './changeovers'
import { editShop, listedName, requireShop, undoShopEdit } from './edit-shop'
import { mergeMachines, pairOf } from './merge-machines'
import { addStep, removeStep } from './routes'
import { withDates, withWeek } from './shift-edits'
import { viewShifts } from './shift-views'

const WEEK_MINUTES = 7 * 1440
const ODDS_RANGE = 'The odds of a promise must be from 0.75 to 0.99, such as 0.9 for 9 in 10'

const name = z.string().trim().min(1).max(500)
const amount = z.number().min(0).max(1e15)
const minuteOfDay = z.number().min(0).max(1440)
const hours = z.object({ from: minuteOfDay.lt(1440), to: minuteOfDay })
/** None stands for all machines. */
const machines = z.array(name).default([])
const dates = z.object({ machines, first: z.iso.date(), last: z.iso.date() })
const changeover = z.object({ machine: name, from: name, to: name }).partial()
const step = z.object({ type: name, step: z.number().min(0).max(1e9) })

function ownersOf(reader: Reader, names: readonly string[]): (string | undefined)[] {
  return names.length ? [...new Set(names.map((each) => listedName(reader, each)))] : [undefined]
}

/** Those that change the settings, shifts or changeovers give `edit`, for 'data.undoShopEdit'. */
export const shopDataUseCases = {
  'data.shopSettings': useCase(z.void(), ({ store }) => {
    const { objective, moves, tools, frozenMinutes, odds, zone } = shopSettings(store)
    return { objective, moves, tools, frozenMinutes, odds, zone }
  }),

  'data.setShopSettings': useCase(
    z
      .object({
        objective: z.enum(CLOCK_OBJECTIVES).nullable(),
        moves: z.boolean(),
        tools: z.boolean(),
        frozenMinutes: z.number().min(0).max(WEEK_MINUTES, 'The frozen time can be a week at most'),
        odds: z.number().min(0.75, ODDS_RANGE).max(0.99, ODDS_RANGE),
        zone: name,
      })
      .partial(),
    (context, change) =>
      editShop(context, ({ zone }) => ({ ...change, zone: new Zone(change.zone ?? zone).name })),
  ),

  'data.undoShopEdit': useCase(z.object({ edit: z.int().min(1) }), (context, { edit }) =>
    undoShopEdit(context, edit),
  ),

  'data.shifts': useCase(z.void(), ({ store, now }) => viewShifts(store, now())),

  'data.setWeek': useCase(
    z.object({
      machines,
      shifts: z
        .array(z.object({ days: z.array(z.int().min(0).max(6)).min(1).max(7), hours }))
        .max(100)
        .nullable(),
    }),
    (context, input) =>
      editShop(context, ({ shifts }) => ({
        shifts: withWeek(shifts, ownersOf(context.store, input.machines), input.shifts),
      })),
  ),

  'data.setDates': useCase(
    dates.extend({ hours: z.array(hours).max(24).nullable(), replacing: dates.optional() }),
    (context, { replacing, ...input }) =>
      editShop(context, ({ shifts }) => {
        // What is taken out may name a machine that has left the list.
        const clear = ({ machines: names, ...span }: z.output<typeof dates>): typeof shifts =>
          withDates(shifts, names.length ? names : [undefined], span, null)
        if (input.hours === null) return { shifts: clear(input) }
        const owners = ownersOf(context.store, input.machines)
        return { shifts: withDates(replacing ? clear(replacing) : shifts, owners, input, input.hours) }
      }),
  ),

  'data.changeovers': useCase(z.void(), (context) =>
    viewChangeovers(context.store, currentRunTimes(context)),
  ),

  'data.setChangeover': useCase(
    changeover.extend({ minutes: amount, replacing: changeover.optional() }),
    (context, { replacing, ...row }) =>
      editShop(context, ({ changeovers }) => ({
        changeovers: withChangeover(
          changeovers,
          { ...row, machine: row.machine && listedName(context.store, row.machine) },
          replacing,
        ),
      })),
  ),

  'data.removeChangeover': useCase(changeover, (context, row) =>
    editShop(context, ({ changeovers }) => ({ changeovers: withoutChangeover(changeovers, row) })),
  ),

  'data.takeSuggestedChangeovers': useCase(z.void(), (context) =>
    editShop(context, ({ changeovers }) => ({
      changeovers: [...changeovers, ...suggestedChangeovers(changeovers, currentRunTimes(context))],
    })),
  ),

  'data.setFamily': useCase(
    z.object({ type: name, family: name.nullable() }),
    (context, { type, family }) => {
      requireShop(context)
      changeData(context, (transaction) => setFamily(transaction, type, family))
    },
  ),

  'data.addStep': useCase(
    step.extend({ times: z.array(z.object({ machine: name, setup: amount, rate: amount })).min(1) }),
    (context, input) => {
      requireShop(context)
      changeData(context, (transaction) => addStep(transaction, input.type, input.step, input.times))
    },
  ),

  'data.removeStep': useCase(step, (context, input) =>
    changeData(context, (transaction) => removeStep(transaction, input.type, input.step)),
  ),

  'data.resetRoute': useCase(z.object({ type: name }), (context, { type }) =>
    changeData(context, (transaction) => deleteTypeEdit(transaction, 'route_edits', type)),
  ),

  /** A merge cannot be undone, so a backup comes first. */
  'data.mergeMachines': appUseCase(z.object({ id: z.int(), into: z.int() }), (planner, merge, call) => {
    const context = planner.context(call)
    pairOf(context.store, merge)
    planner.workspaces.current().file.backUp('merge')
    return mergeMachines(context, merge)
  }),
}
