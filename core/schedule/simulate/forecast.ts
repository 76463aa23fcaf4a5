import { groupBy } from '../../problem/group-by'
import type { Sliced } from '../../problem/sliced'
import { NONE } from '../model/problem'
import { Futures } from './futures'
import { FORECAST } from './parameters'
import { Playout, type Conduct } from './playout'
import type { Scene } from './scene'

/** The working minutes from now until an order is ready in each future, least first. Infinity where it never is. */
export type LeadTimes = Float64Array

/** Futures that each take more work than this, a few milliseconds, are played in slices of their own. */
const SLICE_WORK = 100_000

/** Plays futures to tell when the known orders will be ready. An order goes by the number of its first job. */
export class Forecaster {
  private readonly playout: Playout
  private readonly conduct: Conduct
  private readonly orders: Map<number, number[]>

  /** `decidesAgain` says whether the rule will write the lists anew as the floor reports. */
  constructor(
    private readonly scene: Scene,
    decidesAgain: boolean,
    private readonly work = FORECAST.work,
  ) {
    const { problem } = scene
    this.playout = new Playout(new Futures(scene))
    const first = new Int32Array(problem.machineCount).fill(NONE)
    this.conduct = { followsLists: !decidesAgain, first }
    this.orders = groupBy(problem.order.keys(), (job) => problem.order[job])
  }

  *leadTimes(
    orders: readonly number[] = [...this.orders.keys()],
    work = this.work,
  ): Sliced<Map<number, LeadTimes>> {
    const { playout, conduct, scene } = this
    const { futures } = playout
    const lasts = orders.map((order) => this.lastJobOf(order))
    const watched = orders.flatMap((order) => this.orders.get(order) ?? [])
    const worked = scene.hours.workBy(scene.now)
    const until = playout.work + work
    futures.draw(0, 0, true)
    playout.play(conduct, watched)
    const longest = lasts
      .map((last) => playout.readyBy(last))
      .reduce((most, ready) => (ready < Infinity && ready > most ? ready : most), worked)
    const horizon = FORECAST.horizon * (longest - worked) + FORECAST.leastHorizon * futures.jobMinutes
    const drawn = orders.map((): number[] => [])
    for (let future = 0; future < FORECAST.mostFutures; future++) {
      if (future >= FORECAST.fewestFutures && playout.work > until) break
      if (playout.workAPlay > SLICE_WORK) yield
      futures.draw(future, horizon, true)
      playout.play(conduct, watched)
      lasts.forEach((last, at) => drawn[at].push(playout.readyBy(last) - worked))
    }
    return new Map(orders.map((order, at) => [order, Float64Array.from(drawn[at]).sort()]))
  }

  /** The lead times of one order, with this part of a whole forecast's work. */
  *leadTimesOf(order: number, share: number): Sliced<LeadTimes> {
    return (yield* this.leadTimes([order], this.work * share)).get(order) as LeadTimes
  }

  private lastJobOf(order: number): number {
    return this.orders.get(order)?.find((job) => this.scene.problem.nextLast[job] !== NONE) ?? order
  }
}
