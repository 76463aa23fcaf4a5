import type { TimeSource } from '../../events/learned'
import { groupBy } from '../../problem/group-by'
import { sum } from '../../statistics/mean'
import { hasLoggedChangeovers } from '../floor/setting'
import { cellsOf, pacesOn } from '../measuring/measured'
import { settled } from '../measuring/paces'
import type { Schedule } from '../timing/schedule'

/** Real times that clearly differ from the listed ones. */
export interface Difference {
  machine: string
  /** The real time over the listed one. */
  factor: number
  /** How many reported runs stand behind it. */
  runs: number
  /** Plans follow reports only where the listed time came from a work log. */
  source: TimeSource
}

export interface ReportedTimes {
  runs: number
  /** By row of the table. A cell without runs of its own follows its machine or its type. */
  cells: (Difference & { type: string })[]
  /** Over all of a machine's times from one source, the largest first. */
  machines: Difference[]
  changeovers: Difference[]
}

/** Where the floor's reports disagree with the table of run times and the changeovers. */
export function reportedTimes(schedule: Schedule): ReportedTimes {
  const { setting, floor } = schedule
  const [known, paces] = [cellsOf(setting), pacesOn(schedule)]
  const cells = Array.from(new Set([...known.all, ...paces.reported]), (cell) => {
    const { type, machine, source } = cell
    // What plans use is always shown. A person's own time is not doubted for one or two runs.
    const isShown = source === 'log' || paces.isClearOn(cell)
    const factor = isShown ? known.meanFactorOf(cell) * paces.steadyFactorOf(cell) : 1
    return { type, machine, source, factor: settled(1, factor) === 1 ? 1 : factor, runs: paces.runsOn(cell) }
  })
  const machines = Array.from(
    groupBy(cells, ({ machine, source }) => `${source} ${machine}`).values(),
    (own) => {
      const runs = sum(own.map((cell) => cell.runs))
      const factor = sum(own.map((cell) => cell.runs * cell.factor)) / runs
      return {
        machine: own[0].machine,
        source: own[0].source,
        runs,
        factor: runs > 0 ? settled(1, factor) : 1,
      }
    },
  )
  const changeovers = setting.machines.map(({ name: machine }): Difference => {
    const { factor, runs } = paces.changeoverOn(machine)
    const source = hasLoggedChangeovers(setting, floor.shop, machine) ? 'log' : 'typed'
    return { machine, source, runs, factor: runs > 0 ? settled(1, factor) : 1 }
  })
  const clear = <Each extends Difference>(all: Each[]): Each[] =>
    all
      .filter(({ factor }) => factor !== 1)
      .sort((a, b) => Math.abs(Math.log(b.factor)) - Math.abs(Math.log(a.factor)))
  return { runs: paces.runs, cells: clear(cells), machines: clear(machines), changeovers: clear(changeovers) }
}
