import { readOrder } from '../past/past-order'
import type { Problem } from '../problem/problem'
import { arrivalsOf } from './arrivals'
import { NEVER } from './prices'
import { Rule, type RuleSettings } from './rule'

/** What a day costs under one rule with no guard, and the work of finding out. NEVER if a job finds no shift. */
export function replayCost(problem: Problem, settings: RuleSettings): { cost: number; work: number } {
  const rule = new Rule(problem, settings)
  const arrivals = arrivalsOf(problem)
  for (const { time, orders } of arrivals) {
    rule.advance(time)
    for (const first of orders)
      settings.scenarios?.observe(readOrder(problem, first, settings.outlook.originMinute))
    rule.place(orders)
  }
  const { board } = rule
  board.advance(board.now, NEVER)
  const since = problem.objective === 'makespan' ? (arrivals[0]?.time ?? 0) : 0
  return {
    cost: board.waiting > 0 ? NEVER : Math.min(NEVER, board.spent - since),
    work: rule.insertion.costing.work,
  }
}
