import { closingEvents } from '../../../../core/desk/clock/commands/closing'
import { handOver, switchOn } from '../../../../core/desk/clock/commands/switching'
import { asPastDay } from '../../../../core/desk/reports/summary'
import { InputError } from '../../../../core/problem/input-error'
import type { Context } from '../../context'
import { addPastDays } from '../../data/add-past-days'
import { dataChanged } from '../../data/new-jobs'
import { isOnClock, saveOnClock } from '../../data/shop-settings'
import { useCase } from '../../use-case'
import { act, Action } from '../action'
import { settledDay, summarySoFar } from '../figures'
import { forgetDay } from '../open-day'
import { drawSeed } from '../seed'
import { atOnce } from '../slices'
import { actOnClock, ClockAction } from './action'
import { joinHistory, pastDayOf } from './days'
import { requested } from './inputs'
import { forgetFloor, readFloor } from './open-floor'

function switched(context: Context): void {
  forgetDay(context)
  forgetFloor(context)
  dataChanged(context)
  context.notify('workspace')
}

/** Each closes the open day, and opens one of the other kind with the unfinished jobs. Neither can be undone. */
export const switchUseCases = {
  'clock.switchOn': useCase(requested, async (context, { request }) => {
    if (context.kind !== 'shop')
      throw new InputError('Only a shop can run on the clock.', 'Make a shop workspace.')
    if (isOnClock(context.store)) return
    await settledDay(context)
    act(context, request, (action) => {
      const { open, now, transaction } = action
      const { day, state } = open.desk
      saveOnClock(transaction, true)
      if (!day) return
      const past = asPastDay(open.desk)
      action.commit([{ event: { kind: 'closed', summary: summarySoFar(open, now) } }])
      if (past) addPastDays(transaction, [past])
      const alsoNamed = new Map(
        [...state.placed.keys(), ...state.queue.keys()].map((number) => [number, state.jobOf(number)]),
      )
      const onClock = new ClockAction(
        context,
        transaction,
        'screen',
        atOnce(readFloor(context, day.id, { alsoNamed })),
      )
      onClock.commit(switchOn(onClock.open.desk, { from: state }, onClock.now))
    })
    switched(context)
  }),

  'clock.switchOff': useCase(requested, async (context, { request }) => {
    if (!isOnClock(context.store)) return
    await actOnClock(context, { request }, (action) => {
      const { open, now, transaction } = action
      const { desk } = open
      const { day } = desk.state
      saveOnClock(transaction, false)
      if (!day) return
      const [past, handedOver] = [pastDayOf(action), handOver(desk, drawSeed(day.id + 1, now.date), now)]
      action.commit(closingEvents(desk, now))
      joinHistory(transaction, day.id, past)
      forgetDay(context)
      new Action(context, transaction).commit(handedOver)
    })
    switched(context)
  }),
}
