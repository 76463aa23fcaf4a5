import { knownMachine } from '../../../../core/desk/commands/downtime'
import type { Draft } from '../../../../core/desk/drafting/draft'
import type { Via } from '../../../../core/events/events'
import type { Stop } from '../../../../core/events/standing'
import type { Context } from '../../context'
import { currentTimer } from '../../data/new-jobs'
import { Batch, type ClockAction } from '../../desk/action'
import { takeDown } from '../../desk/changes'
import { withFloorSteps } from '../../desk/floor-steps'
import { loadOrders, loadReports } from '../../desk/loading'
import { atFloor, clockNow, presentFloor } from '../../desk/open-floor'
import { clockQuote, clockReader } from './clock-reader'
import type { DeskLink, DeskWriter } from './link'

export function clockLink(context: Context, via?: Via): DeskLink {
  const batch = new Batch(context, { via })
  return {
    async read() {
      const { desk, now } = await presentFloor(context)
      return clockReader(desk, now.instant)
    },
    write: (change) => batch.write(() => (action) => change(clockWriter(context, action))),
    quote: (jobs) => atFloor(context, ({ desk }) => clockQuote(desk, jobs, clockNow(context, desk).instant)),
    assignSome: async () => (await batch.perform({ kind: 'assignQueue' })).left,
    withFloorSteps: (closing) => withFloorSteps(context, closing),
    loadReports: (reports) => loadReports(batch, reports),
    async loadOrders(orders) {
      const { added, changed, kept, same } = await loadOrders(batch, orders.flat())
      return { added: added.count, changed: changed.count, kept, same }
    },
    async down(downtime) {
      const { present } = await presentFloor(context)
      const { machine, from = present.wallNow, to = Infinity } = downtime
      const until = to === Infinity ? to : present.setting.zone.instantOf(to)
      if (
        to > from &&
        stopsAt(present, machine, downtime.from).some((stop) => (stop.to ?? Infinity) >= until)
      )
        return false
      await takeDown(batch, downtime)
      return true
    },
  }
}

function stopsAt({ floor, setting, now }: Draft, name: string, wall?: number): Stop[] {
  const [machine, instant] = [
    knownMachine(setting, name),
    wall === undefined ? now : setting.zone.instantOf(wall),
  ]
  return floor.stops.filter(
    (stop) => stop.machine === machine && stop.from <= instant && instant < (stop.to ?? Infinity),
  )
}

function clockWriter(context: Context, action: ClockAction): DeskWriter {
  const { desk } = action.open
  return {
    transaction: action.transaction,
    read: () => clockReader(desk, action.now.instant),
    put: (jobs) => action.perform({ kind: 'updateOrders', orders: [jobs] })[0],
    assign: ({ steps }) => void action.perform({ kind: 'assign', order: steps[0].number }),
    cancel: ({ steps }, reason) => action.perform({ kind: 'withdraw', jobs: [steps[0].number], reason }),
    cancelNamed: (names, reason) => action.perform({ kind: 'cancelNamed', names, reason }),
    report: (report) => action.perform({ kind: 'reportWork', reports: [report] })[0],

    change({ steps }, change) {
      const before = desk.revision
      action.perform({ kind: 'changeOrder', job: steps[0].number, ...change, timer: currentTimer(context) })
      return desk.revision > before
    },

    up(machine, at) {
      const stops = stopsAt(desk.present(action.now.instant), machine, at)
      for (const { id } of stops) action.perform({ kind: 'up', downtime: id, at })
      return stops.length > 0
    },
  }
}
