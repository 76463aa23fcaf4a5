import type { JobRecord } from '../../../problem/job'
import type { Sliced } from '../../../problem/sliced'
import { amountsOf, choiceLabel } from '../../../events/choice'
import type { Choice, Now } from '../../../events/events'
import { faceOf } from '../day/face'
import type { Desk } from '../desk'
import { usableOptions } from './availability'
import { tokenOf } from '../../../events/token'

interface RescuePlan {
  moves: (JobRecord & { job: number; from: Choice; choice: Choice; to: string; amount: number })[]
  /** The ids of jobs that nothing else can take. */
  stuck: string[]
  /** Stands for the rest: the moves are made only if the plan would still read the same. */
  token: string
}

/** New places for the unfinished jobs of a machine that is down or retired. */
export function* planRescue(desk: Desk, machine: string, now: Now): Sliced<RescuePlan> {
  const usable = usableOptions(desk)
  const isOut = !usable({ amounts: [{ machine, load: 0 }] })
  const stranded = isOut ? desk.state.lineOf(machine).filter(({ done }) => !done) : []
  const movable = stranded.filter(({ job }) => job.options.some(usable))
  const choices = yield* desk.scheduler.reassign(desk.state, movable, now)
  const moves = choices.map((choice, index) => {
    const { number, job, choice: from } = movable[index]
    const amount = Math.max(...amountsOf(job, choice).map(({ load }) => load))
    return { ...faceOf(job), job: number, from, choice, to: choiceLabel(job, choice), amount }
  })
  const stuck = stranded.filter(({ job }) => !job.options.some(usable)).map(({ job }) => job.id)
  return { moves, stuck, token: tokenOf({ moves, stuck }) }
}
