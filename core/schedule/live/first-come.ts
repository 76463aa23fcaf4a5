import { NONE, stepsFrom, type Lines, type Problem } from '../problem/problem'
import { arrivalsOf } from './arrivals'

/** Ranks a machine for a job, given its run time and when it would end there. The lowest wins. */
export type Preference = (option: { job: number; machine: number; run: number; end: number }) => number

export const EARLIEST_FINISH: Preference = ({ end }) => end
/** Among the machines that have a shift left. */
export const FASTEST: Preference = ({ run, end }) => (end < Infinity ? run : Infinity)

/** A day under a rule that only picks machines: every job joins the end of a line. */
export function firstComeFirstServed(problem: Problem, prefer: Preference): Lines {
  const { optionStart, optionMachine, minutes, machineCount, family, changeovers, calendars } = problem
  const lines: Lines = Array.from({ length: machineCount }, () => [])
  const [freeAt, setUpFor] = [problem.freeAt.slice(), problem.setUpFor.slice()]
  for (const first of arrivalsOf(problem).flatMap(({ orders }) => orders)) {
    let ready = 0
    for (const job of stepsFrom(problem, first)) {
      ready = Math.max(ready, problem.release[job])
      let best = { machine: NONE, rank: Infinity, end: Infinity }
      for (let k = optionStart[job]; k < optionStart[job + 1]; k++) {
        const machine = optionMachine[k]
        const run = minutes[job * machineCount + machine]
        const changeover = changeovers.minutes(machine, setUpFor[machine], family[job])
        const end = calendars[machine].after(Math.max(ready, freeAt[machine]), changeover + run)
        const rank = prefer({ job, machine, run, end })
        if (best.machine === NONE || rank < best.rank || (rank === best.rank && end < best.end))
          best = { machine, rank, end }
      }
      lines[best.machine].push(job)
      freeAt[best.machine] = ready = best.end
      setUpFor[best.machine] = family[job]
    }
  }
  return lines
}
