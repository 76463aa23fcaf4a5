import type { Sliced } from '../../problem/sliced'
import type { Sequence } from '../../schedule/timing/plan'
import { tokenOf } from '../../events/token'
import type { Draft } from '../drafting/draft'
import { runAsPlanned } from '../drafting/passing'
import { longestRising } from '../drafting/ranks'
import type { Floor } from '../floor/floor'
import { workOf, type Order } from '../floor/orders'
import { isPlaced, isWaiting, machineOf, type PlacedWork, type Work } from '../floor/work'
import { engineView, stays, takeSequence, type EngineView } from '../placing/engine-view'
import { place, roomToPlace, type Wanted } from '../placing/place'
import { searchRequest, type SearchRequest } from '../placing/search'
import { isBetter } from '../reports/figures'
import { queueOf } from '../reports/queue'
import type { Schedule } from '../timing/schedule'
import type { PlannedMove, ReplanProposal } from '../views/advice'
import { effectOf } from './effect'

const MOVES_SHOWN = 200
/** The queue is assigned a moment after a plan is accepted, when the jobs that the plan starts at once have started. */
const QUEUE_DELAY_SECONDS = 1

/** New lines for the floor that they were found for. */
export interface NewPlan {
  floor: string
  lines: [machine: string, jobs: number[]][]
  turns: readonly number[]
  /** In words, for the log. */
  gain: string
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

/**
 * A re-plan in two halves, between which the search can run on another thread. The queue stays the queue, but it is
 * about to be assigned, so the search leaves room for it, and a plan is judged with it.
 */
export class Replan {
  private constructor(
    private readonly present: Draft,
    /** The queued orders that are counted. */
    private readonly queued: readonly Order[],
    /** The floor with those orders placed, as the search is given it. */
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
    if (stuck.length > 0) yield* place(trial, anywhere(stuck))
    const queued = mostUrgentQueued(before)
    if (queued.length > 0) yield* place(trial, anywhere(queued.flat()))
    const view = engineView(yield* trial.timedSchedule(), true)
    yield
    return new Replan(present, queued, trial, view)
  }

  /** A search for due times breaks its ties by lead time, so a shop that aims to finish early gets one for that too. */
  get requests(): SearchRequest[] {
    const { schedule } = this.trial
    const own = searchRequest(schedule, this.view)
    // What must stay is told by the floor as it is, where a queued job has no place to keep.
    const { floor, schedule: before } = this.present
    const staying = this.view.works.flatMap(({ number }, j) =>
      stays(before, workOf(floor, number)) ? j : [],
    )
    const requests = [{ ...own, staying }]
    if (schedule.aim === 'makespan' && schedule.objective !== 'makespan')
      requests.push({
        ...requests[0],
        problem: { ...own.problem, numbers: { ...own.problem.numbers, objective: schedule.aim } },
      })
    return requests
  }

  /** What the best of the searches' sequences would change. There is no plan unless it is better. */
  *conclude(
    found: readonly { sequence: Sequence; free: number }[],
  ): Sliced<{ proposal: ReplanProposal; plan: NewPlan | null }> {
    const { present, queued } = this
    const before = present.schedule
    const unchanged = yield* this.onceQueueIsPlaced(present)
    let best = { after: before, outcome: unchanged }
    for (const { sequence } of found) {
      const draft = yield* this.withoutQueue(sequence)
      const outcome = yield* this.onceQueueIsPlaced(draft)
      if (isBetter(outcome, best.outcome) && effectOf(unchanged, outcome).isGain)
        best = { after: draft.schedule, outcome }
      yield
    }
    const { after, outcome } = best
    const effect = effectOf(unchanged, outcome)
    const lines = before.setting.machines.map(({ name }): [string, number[]] => [
      name,
      after.lineOf(name).map(({ number }) => number),
    ])
    const plan =
      after === before
        ? null
        : { floor: floorPrint(before.floor), lines, turns: after.timing.turns, gain: effect.summary }
    yield
    const moves = movesBetween(before, after)
    const placed = this.view.works.length - queued.flat().length
    const free = Math.max(0, found[0].free - queued.flat().length)
    return {
      plan,
      proposal: {
        token: plan && tokenOf(plan),
        effect,
        moves: {
          count: moves.length,
          toOtherMachines: moves.filter(({ from, to }) => from.machine !== to.machine).length,
          first: moves.slice(0, MOVES_SHOWN),
        },
        free,
        kept: placed - free,
        queued: queued.length,
      },
    }
  }

  /** The floor with a search's sequence, and the queue back in the queue. */
  private *withoutQueue(sequence: Sequence): Sliced<Draft> {
    const draft = this.trial.fork()
    takeSequence(draft, draft.schedule, this.view, sequence)
    for (const work of this.queued.flat()) draft.put(work)
    yield* draft.timedSchedule()
    return draft
  }

  private *onceQueueIsPlaced(plan: Draft): Sliced<Schedule> {
    if (this.queued.length === 0) return plan.schedule
    const draft = plan.fork()
    runAsPlanned(draft, draft.now + QUEUE_DELAY_SECONDS)
    yield* place(draft, anywhere(this.queued.flat()))
    return yield* draft.timedSchedule()
  }
}

function anywhere(works: readonly Work[]): Wanted {
  return new Map(works.map(({ number }) => [number, null]))
}

/** As many of the queue's orders as can be placed at once, those that are due soonest first. */
function mostUrgentQueued(schedule: Schedule): Order[] {
  const { arrived, isBlocked } = queueOf(schedule)
  let room = roomToPlace(schedule)
  const ready = arrived.filter((order) => !isBlocked(order))
  const urgent = new Set(
    ready
      .toSorted((a, b) => schedule.dueAt(a) - schedule.dueAt(b) || 0)
      .filter((order) => (room -= order.length) >= 0),
  )
  return ready.filter((order) => urgent.has(order))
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
