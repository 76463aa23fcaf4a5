import type { Stop } from '../../events/standing'
import { groupBy } from '../../problem/group-by'
import type { ChangeoverRow } from '../../problem/shop'
import type { Variation } from '../../problem/variation'
import { sum } from '../../statistics/mean'
import type { Floor } from '../floor/floor'
import { shopAt } from '../floor/setting'
import type { Work } from '../floor/work'
import type { Schedule } from '../timing/schedule'
import type { Cell } from './cells'
import { cellsOf, pacesOn } from './measured'
import type { Paces } from './paces'
import { pooledStops, reportedStops } from './stops'

/** What the shop's history and the floor's reports say of the work that is still to do. */
export interface Experience extends Variation {
  spreadOf(work: Work): number
  /** The mean real run time over the planned one. It is within a few hundredths of 1, unless the planned time was given. */
  biasOf(work: Work, option: number): number
  /** The recent real run times on a machine, over those of the table by which past days were timed. */
  paceOf(machine: string): number
  /** The shop's table, with the minutes that changeovers really take. */
  changeovers: ChangeoverRow[]
}

const machinePaces = new WeakMap<Paces, Map<string, number>>()

export function experienceOf(schedule: Schedule): Experience {
  const { setting, floor } = schedule
  const [cells, paces] = [cellsOf(setting), pacesOn(schedule)]
  const { variation } = cells
  const byMachine = machinePaces.get(paces) ?? pacesByMachine(schedule)
  machinePaces.set(paces, byMachine)
  const changing = setting.machines.map(({ name }) => paces.changeoverOn(name))
  const changeoverPace =
    sum(changing.map(({ factor, runs }) => factor * runs)) / sum(changing.map(({ runs }) => runs)) || 1
  return {
    runs: variation.runs + paces.runs,
    spread: paces.spread,
    stops: pooledStops(variation.stops, reportedStops(schedule)),
    waits: variation.waits,
    changeovers: shopAt(setting, floor.shop).changeovers.map((row) => ({
      ...row,
      minutes: row.minutes * (row.machine ? paces.changeoverOn(row.machine).factor : changeoverPace),
    })),
    spreadOf(work) {
      const timed = cells.of(work).at(work.option ?? 0)
      return timed ? Math.hypot(paces.spreadOf(timed.cell), paces.doubtOf(timed.cell)) : paces.spread
    },
    biasOf(work, option) {
      const [{ cell, planned }, { load }] = [cells.of(work)[option], work.job.options[option].amounts[0]]
      return load > 0 && planned > 0 ? (planned * paces.factorOf(cell)) / load : 1
    },
    paceOf: (machine) => byMachine.get(machine) ?? 1,
  }
}

/** Each kind of work counts by how often the machine has done it. */
function pacesByMachine(schedule: Schedule): Map<string, number> {
  const [cells, paces] = [cellsOf(schedule.setting), pacesOn(schedule)]
  const weightOf = (cell: Cell): number => 1 + cell.rows + paces.runsOn(cell)
  const weighted = (cell: Cell): number => weightOf(cell) * cells.meanFactorOf(cell) * paces.factorOf(cell)
  const byMachine = groupBy(new Set([...cells.all, ...paces.reported]), ({ machine }) => machine)
  return new Map(
    Array.from(byMachine, ([machine, own]) => [machine, sum(own.map(weighted)) / sum(own.map(weightOf))]),
  )
}

/** What a day that closes hands on. The stops that stay on the floor are counted there. */
export function carriedExperience(
  schedule: Schedule,
  staying: readonly Stop[],
): Pick<Floor, 'learned' | 'changeoverPaces'> {
  const [effects, stops] = [
    pacesOn(schedule).stored(),
    reportedStops(schedule, (stop) => !staying.includes(stop)),
  ]
  const { changeoverPaces } = schedule.floor
  return {
    learned: effects.length > 0 || stops.over > 0 || stops.count > 0 ? { effects, stops } : undefined,
    changeoverPaces: changeoverPaces && [
      ...new Map(changeoverPaces.map((pace) => [pace.machine, pace])).values(),
    ],
  }
}
