import type { Job } from '../../problem/job'
import type { GuardStatus } from '../../problem/policy'
import { buildProblem } from '../model/build'
import type { PlantSetting } from '../model/plant'
import { arrivalsOf } from './arrivals'
import { UNGUARDED, type Guard } from './guard'
import { guardFor, type DaySettings } from './replay'

/**
 * A desk's guard follows the day's latest so many jobs, or up to twice as many. Replaying them all takes about a
 * quarter of the time that a decision may take. People and tools take longer to time.
 */
const GUARDED_JOBS = { plain: 150, holding: 60 }

/** A guard that has followed these jobs. */
interface Replay {
  jobs: readonly Job[]
  machineCount: number
  lastArrival: number
  guard: Guard | null
}

/**
 * The guard of a desk, which is asked again and again about nearly the same orders. Its answer depends on those orders
 * alone. What it keeps of earlier answers only saves replaying them.
 */
export class KeptGuard {
  /** The latest replay, and the one that it went on from, which serves when another order comes at the same moment. */
  private kept: Replay[] = []

  constructor(
    private readonly plant: PlantSetting,
    private readonly settings: DaySettings,
  ) {}

  /** What the guard says after the latest of a day's orders, which are given in order of arrival. */
  statusAfter(orders: readonly (readonly Job[])[]): GuardStatus {
    const jobs = this.latestOf(orders)
    const earlier = this.kept.filter((replay) => beginsWith(jobs, replay.jobs))
    const { guard } =
      earlier.find((replay) => replay.jobs.length === jobs.length) ?? this.replay(jobs, earlier)
    return guard?.status() ?? UNGUARDED
  }

  /** The first of them changes only now and then, so that most replays can go on from the one before. */
  private latestOf(orders: readonly (readonly Job[])[]): Job[] {
    const { tools, resources = [] } = this.plant.shop
    const least = GUARDED_JOBS[tools || resources.length > 0 ? 'holding' : 'plain']
    const count = orders.reduce((sum, { length }) => sum + length, 0)
    let first = 0
    for (let left = least * (Math.ceil(count / least) - 2); left > 0;) left -= orders[first++].length
    return orders.slice(first).flat()
  }

  private replay(jobs: readonly Job[], earlier: readonly Replay[]): Replay {
    const problem = buildProblem(jobs, this.plant)
    const [guard, arrivals] = [guardFor(problem, this.settings), arrivalsOf(problem)]
    const { machineCount } = problem
    const base = earlier.find(
      (replay) =>
        replay.machineCount === machineCount &&
        arrivals.every(
          ({ time, jobs }) => time > replay.lastArrival || jobs.every((j) => j < replay.jobs.length),
        ),
    )
    if (base?.guard) guard?.continueFrom(base.guard)
    for (const arrival of arrivals) if (!base || arrival.time > base.lastArrival) guard?.follow(arrival)
    const replay = { jobs, machineCount, lastArrival: arrivals.at(-1)?.time ?? -Infinity, guard }
    this.kept = base ? [replay, base] : [replay]
    return replay
  }
}

/** A job that has been revised is made anew at each of its changes of place, so its identity does not tell. */
function beginsWith(jobs: readonly Job[], first: readonly Job[]): boolean {
  return first.every((job, j) => job === jobs[j] || JSON.stringify(job) === JSON.stringify(jobs[j]))
}
