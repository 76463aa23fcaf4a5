import { knownMachine } from '../../../../core/desk/clock/commands/downtime'
import type { Draft } from '../../../../core/desk/clock/drafting/draft'
import type { Via } from '../../../../core/desk/day/events'
import type { Stop } from '../../../../core/desk/day/standing'
import type { Context } from '../../context'
import { currentTimer } from '../../data/new-jobs'
import { Batch, type ClockAction } from '../../today/clock/action'
import { loadOrders, loadReports } from '../../today/clock/loading'
import { presentFloor } from '../../today/clock/open-floor'
import { clockReader } from './clock-reader'
import type { DeskLink, DeskWriter } from './link'

export function clockLink(context: Context, via?: Via): DeskLink {
  const batch = new Batch(context, { via })
  return {
    async read() {
      const { desk, now } = await presentFloor(context)
      return clockReader(desk, now.instant)
    },
    write: (change) => batch.write((action) => change(clockWriter(context, action))),
    loadReports: (reports) => loadReports(batch, reports),
    async loadOrders(orders) {
      const { added, changed, gone, kept, same } = await loadOrders(batch, orders.flat(), { whole: true })
      return { added: added.count, changed: changed.count, gone: gone.count, kept, same }
    },
  }
}

function clockWriter(context: Context, action: ClockAction): DeskWriter {
  const { desk } = action.open
  const present = (): Draft => desk.present(action.now.instant)
  const instantOf = (wall?: number): number =>
    wall === undefined ? present().now : desk.setting.zone.instantOf(wall)
  const stopsAt = (name: string, instant: number): Stop[] => {
    const machine = knownMachine(desk.setting, name)
    return present().floor.stops.filter(
      (stop) => stop.machine === machine && stop.from <= instant && instant < (stop.to ?? Infinity),
    )
  }
  return {
    transaction: action.transaction,
    read: () => clockReader(desk, action.now.instant),
    put: (jobs) => action.perform({ kind: 'updateOrders', orders: [jobs] })[0],
    assign: ({ steps }) => void action.perform({ kind: 'assign', order: steps[0].number }),
    assignSome: () => action.perform({ kind: 'assignQueue' }).left,
    cancel: ({ steps }, reason) => action.perform({ kind: 'cancel', jobs: [steps[0].number], reason }),
    report: (report) => action.perform({ kind: 'reportWork', reports: [report] })[0],

    change({ steps }, change) {
      const before = desk.revision
      action.perform({ kind: 'changeOrder', job: steps[0].number, ...change, timer: currentTimer(context) })
      return desk.revision > before
    },

    down(downtime) {
      const from = instantOf(downtime.from)
      const to = downtime.to === undefined ? Infinity : instantOf(downtime.to)
      if (to > from && stopsAt(downtime.machine, from).some((stop) => (stop.to ?? Infinity) >= to))
        return false
      action.perform({ kind: 'down', ...downtime })
      return true
    },

    up(machine, at) {
      const stops = stopsAt(machine, instantOf(at))
      for (const { id } of stops) action.perform({ kind: 'up', downtime: id, at })
      return stops.length > 0
    },
  }
}
