import { figuresOf, type Figures } from '../../cost/figures'
import type { Problem } from '../../model/problem'
import { planOf, type Sequence } from '../../timing/plan'
import { OVERTIME } from './costs'

/** Two values this close, in proportion, differ only by the order in which their terms were added. */
const SAME_VALUE = 1e-10

/** The best plan so far. Whatever a method believes of its sequence, it is judged here by the whole evaluation. */
export class Incumbent {
  sequence: Sequence = { jobs: new Int32Array(), option: new Int32Array() }
  figures!: Figures
  /** When its last job is done. */
  end = 0
  /** How often it has been replaced. */
  version = 0
  private rank: number[] = []

  constructor(private readonly problem: Problem) {}

  /** Keeps this sequence if it is better, and says whether it is. It must not be changed afterwards. */
  offer(sequence: Sequence): boolean {
    const { problem } = this
    const plan = planOf(problem, sequence)
    const figures = figuresOf(problem, plan)
    const lineEnds = new Float64Array(problem.machineCount)
    let [end, missedPins] = [0, 0]
    for (const job of plan.jobs) {
      lineEnds[plan.machine[job]] = Math.max(lineEnds[plan.machine[job]], plan.end[job])
      end = Math.max(end, plan.end[job] + problem.wait[job])
      if (plan.start[job] > problem.pinnedAt[job]) missedPins++
    }
    const workWithoutShift = lineEnds.reduce((sum, own) => sum + (own < OVERTIME ? 0 : 1 + own - OVERTIME), 0)
    const rank = [missedPins, workWithoutShift, figures[problem.objective], figures.flow]
    const decisive = this.rank.findIndex((held, k) => Math.abs(held - rank[k]) > SAME_VALUE * Math.abs(held))
    if (this.version > 0 && (decisive < 0 || rank[decisive] > this.rank[decisive])) return false
    Object.assign(this, { sequence, figures, rank, end })
    this.version++
    return true
  }
}
