import { figuresOf, type Figures } from '../../problem/figures'
import type { Lines, Problem } from '../../problem/problem'
import { planOf } from '../../problem/timing'
import { NEVER } from './overtime'

/** Two values this close, in proportion, differ only by the order in which their terms were added. */
const ROUNDING = 1e-10

/** The best plan so far. Whatever a method believes of its lines, they are judged here by the plain timing. */
export class Incumbent {
  lines: Lines = []
  figures!: Figures
  /** When its last job ends. */
  end = 0
  /** How often it has been replaced. */
  version = 0
  private rank: number[] = []

  constructor(private readonly problem: Problem) {}

  /** Keeps these lines if they are better, and says whether they are. They must not be changed afterwards. */
  offer(lines: Lines): boolean {
    const plan = planOf(this.problem, lines)
    const figures = figuresOf(this.problem, plan)
    const lineEnds = lines.map((line) => (line.length > 0 ? plan.end[line[line.length - 1]] : 0))
    const workWithoutShift = lineEnds.reduce((sum, end) => sum + (end < NEVER ? 0 : 1 + end - NEVER), 0)
    const rank = [workWithoutShift, figures[this.problem.objective], figures.flow]
    const decisive = this.rank.findIndex((held, k) => Math.abs(held - rank[k]) > ROUNDING * Math.abs(held))
    if (this.version > 0 && (decisive < 0 || rank[decisive] > this.rank[decisive])) return false
    Object.assign(this, { lines, figures, rank, end: lineEnds.reduce((a, b) => Math.max(a, b), 0) })
    this.version++
    return true
  }
}
