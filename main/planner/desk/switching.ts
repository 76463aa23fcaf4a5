import { closingEvents } from '../../../core/desk/commands/closing'
import { handOver, switchOn } from '../../../core/desk/commands/switching'
import { asPastDay } from '../../../core/allocation/desk/summary'
import { InputError } from '../../../core/problem/input-error'
import { atOnce } from '../../../core/problem/sliced'
import type { Context } from '../context'
import { addPastDay } from '../data/add-past-day'
import { dataChanged } from '../data/new-jobs'
import { isOnClock, saveOnClock } from '../data/shop-settings'
import { useCase } from '../use-case'
import { actOnDay, AllocationAction } from '../allocation/action'
import { forgetDay, settledDay, summarySoFar } from '../allocation/open-day'
import { drawSeed, packedForHistory } from '../events/working-day'
import { act, Action } from './action'
import { joinHistory, pastDayOf } from './days'
import { requested } from './inputs'
import { clockNow, forgetFloor, readFloor } from './open-floor'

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
    await actOnDay(context, request, (action) => {
      const { open, now, transaction } = action
      const { day, state } = open.desk
      saveOnClock(transaction, true)
      if (!day) return
      const past = atOnce(packedForHistory(asPastDay(open.desk)))
      action.commit([{ event: { kind: 'closed', summary: summarySoFar(open, now) } }])
      if (past) addPastDay(transaction, past)
      const alsoNamed = new Map(
        [...state.placed.keys(), ...state.queue.keys()].map((number) => [number, state.jobOf(number)]),
      )
      const floor = atOnce(readFloor(context, day.id, { alsoNamed }))
      const onClock = new Action(transaction, floor, clockNow(context, floor.desk))
      onClock.commit(switchOn(onClock.open.desk, { from: state }, onClock.now))
    })
    switched(context)
  }),

  'clock.switchOff': useCase(requested, async (context, { request }) => {
    if (!isOnClock(context.store)) return
    await act(context, { request }, () => (action) => {
      const { open, now, transaction } = action
      const { desk } = open
      const { day } = desk.state
      saveOnClock(transaction, false)
      if (!day) return
      const [past, handedOver] = [
        atOnce(pastDayOf(open, now)),
        handOver(desk, drawSeed(day.id + 1, now.date), now),
      ]
      action.commit(closingEvents(desk, now))
      joinHistory(transaction, day.id, past)
      forgetDay(context)
      new AllocationAction(context, transaction).commit(handedOver)
    })
    switched(context)
  }),
}
