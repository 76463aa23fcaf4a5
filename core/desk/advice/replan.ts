import type { Sliced } from '../../problem/sliced'
import type { Sequence } from '../../schedule/timing/plan'
import { tokenOf } from '../../events/token'
import type { Draft } from '../drafting/draft'
import { longestRising } from '../drafting/ranks'
import type { Floor } from '../floor/floor'
import { isPlaced, isWaiting, machineOf, type PlacedWork } from '../floor/work'
import { engineView, takeSequence, type EngineView } from '../placing/engine-view'
import { place } from '../placing/place'
import { searchRequest, type SearchRequest } from '../placing/search'
import { isBetter } from '../reports/figures'
import type { Schedule } from '../timing/schedule'
import type { PlannedMove, ReplanProposal } from '../views/advice'
import { effectOf } from './effect'

const MOVES_SHOWN = 200

/** New lines for the floor that they were found for. */
export interface NewPlan {
  floor: string
  lines: [machine: string, jobs: number[]][]
  turns: readonly number[]
}

/** Stands for all that a person or a feed has done to the placed jobs. Work that runs as planned leaves it as it is. */
export function floorPrint({ jobs, stops, shop }: Floor): string {
  const placed = [...jobs.values()]
    .filter(isPlaced)
    .map(({ number, option, rank, pinned, share, revision, run }) => {
      const isReported = run?.startReported ?? run?.endReported ?? run?.confirmed
      return [
        number,
        option,
        rank,
        pinned,
        share,
        revision,
        isReported && [run?.since, run?.paused, run?.endReported],
      ].filter((part) => part !== undefined)
    })
  return tokenOf([placed, stops.map(({ machine, to }) => [machine, to]), shop])
}

/** A re-plan in two halves, between which the search can run on another thread. */
export class Replan {
  private constructor(
    private readonly before: Schedule,
    private readonly trial: Draft,
    private readonly view: EngineView,
  ) {}

  static *begin(present: Draft): Sliced<Replan> {
    const trial = present.fork()
    const before = trial.schedule
    // The search starts from lines that can be run, so jobs that are stuck first get a place on another machine.
    const stuck = [...present.floor.jobs.values()].filter(
      (work) => isWaiting(work) && !work.pinned && before.slotOf(work).end === Infinity,
    )
    if (stuck.length > 0) yield* place(trial, new Map(stuck.map(({ number }) => [number, null])))
    const view = engineView(yield* trial.timedSchedule(), true)
    yield
    return new Replan(before, trial, view)
  }

  get request(): SearchRequest {
    return searchRequest(this.trial.schedule, this.view)
  }

  /** What the search's sequence would change. There is no plan unless it is better. */
  *conclude(found: {
    sequence: Sequence
    free: number
  }): Sliced<{ proposal: ReplanProposal; plan: NewPlan | null }> {
    const { before, trial, view } = this
    takeSequence(trial, trial.schedule, view, found.sequence)
    const isGain = isBetter(yield* trial.timedSchedule(), before) && effectOf(before, trial.schedule).isGain
    yield
    const after = isGain ? trial.schedule : before
    const lines = before.setting.machines.map(({ name }): [string, number[]] => [
      name,
      after.lineOf(name).map(({ number }) => number),
    ])
    const plan = isGain ? { floor: floorPrint(before.floor), lines, turns: after.timing.turns } : null
    yield
    const moves = movesBetween(before, after)
    return {
      plan,
      proposal: {
        token: plan && tokenOf(plan),
        effect: effectOf(before, after),
        moves: {
          count: moves.length,
          toOtherMachines: moves.filter(({ from, to }) => from.machine !== to.machine).length,
          first: moves.slice(0, MOVES_SHOWN),
        },
        free: found.free,
        kept: view.works.length - found.free,
      },
    }
  }
}

/** The fewest jobs that must be moved to turn one plan into the other, soonest first. */
export function movesBetween(before: Schedule, after: Schedule): PlannedMove[] {
  const placeIn = (schedule: Schedule, work: PlacedWork): PlannedMove['to'] => ({
    machine: machineOf(work),
    start: schedule.wallOrNull(schedule.slotOf(work).start),
  })
  const moves = before.setting.machines.flatMap(({ name }) => {
    const places = new Map(before.lineOf(name).map(({ number }, at) => [number, at]))
    const line = after.lineOf(name)
    const unmoved = new Set(longestRising(line.map(({ number }) => places.get(number))))
    return line
      .filter((_, at) => !unmoved.has(at))
      .map((work) => ({
        job: work.number,
        id: work.job.id,
        from: placeIn(before, before.floor.jobs.get(work.number) as PlacedWork),
        to: placeIn(after, work),
      }))
  })
  return moves.sort((a, b) => (a.to.start ?? Infinity) - (b.to.start ?? Infinity) || 0)
}
