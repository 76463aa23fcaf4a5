import { CLOCK_CONTENDERS, type ClockContender } from '../../core/schedule/backtest/contenders'
import { runPolicy } from '../../core/schedule/backtest/run-policy'
import { planLines } from '../../core/export/plan-lines'
import { momentText } from '../../core/problem/job-fields'
import type { Shop } from '../../core/problem/shop'
import type { ClockModel } from '../../core/schedule/dispatch/learned'
import { dayProblem, isUndated, type DayProblem } from '../../core/schedule/model/day'
import { doneAt, figuresOf } from '../../core/schedule/cost/figures'
import { odditiesOf } from '../../core/schedule/model/oddities'
import { requireRunnable } from '../../core/schedule/timing/runnable'
import { DAY_SECONDS, Zone } from '../../core/calendar/zone'
import type { Assigned } from './assigned'
import { figure } from './output'
import type { Input } from './reading'

export interface ClockFlags {
  policy?: string
  seed: number
  moves?: boolean
  /** Minutes. */
  freeze?: number
  /** A wall time. */
  now?: number
}

/** On the clock the fallback rule is insertion. The paper's own rules, and those that divide jobs, have no clock. */
export function clockPolicy(policy: string): ClockContender | undefined {
  return policy === 'worst-case' ? 'insertion' : CLOCK_CONTENDERS.find((name) => name === policy)
}

export function assignOnTheClock(
  input: Input & { shop: Shop },
  model: ClockModel | null,
  flags: ClockFlags,
): Assigned {
  const { days, shop } = input
  const { moves = false, freeze: frozen, seed } = flags
  const objective = model?.objective ?? 'makespan'
  // The model's machines take part from the start, so that no choice depends on which ones later jobs name.
  const machines = [...(model?.machines ?? []).map((name) => ({ name })), ...input.machines]
  const today = Math.floor(new Zone(shop.zone).wallOf(Date.now() / 1000) / DAY_SECONDS) * DAY_SECONDS
  const start = flags.now ?? today
  const problems = days.map((day, d) =>
    dayProblem(day, { objective, shop, machines, undated: start, otherDays: days.slice(0, d) }),
  )
  const policy = flags.policy === undefined ? undefined : clockPolicy(flags.policy)

  const notes = odditiesOf(problems)
  if (!model)
    notes.push(
      'The model was trained without a clock, so a rule that learns nothing decides. To learn for the clock, train with --objective flow or tardiness, or with --shifts.',
    )
  if (model?.moves && !moves)
    notes.push('The model was trained with moves. Without --moves, each job stays on its first machine.')
  if (flags.now === undefined && days.some(isUndated))
    notes.push(`The jobs have no dates, so they start at ${momentText(start)}. Give --now for another time.`)

  const lines: Assigned['lines'] = []
  const summary = [['day', 'jobs', objective, 'earliest finish', 'late orders', 'done by', 'guard']]
  const spans = problems.map((problem, d) => {
    const { label } = days[d]
    const { plan, rules, guard } = runPolicy(problem, policy, { model, moves, frozen, seed })
    requireRunnable(problem, plan)
    planLines(problem, plan, () => label).forEach((line, j) =>
      lines.push({ ...line, share: 1, rule: rules[j] }),
    )
    const figures = figuresOf(problem, plan)
    const plain = figuresOf(problem, runPolicy(problem, 'earliest-finish', { model, moves }).plan)
    const doneBy = problem.clock.wallAt(
      plan.jobs.reduce((last, job) => Math.max(last, doneAt(problem, plan, job)), 0),
    )
    const state = guard.state === 'no-model' ? '-' : guard.state.replace('-', ' ')
    const counts = [problem.jobCount, figures[objective], plain[objective], figures.lateOrders]
    summary.push([
      label || '-',
      ...counts.map((count) => figure(count)),
      momentText(doneBy).slice(0, 16),
      state,
    ])
    if (guard.state === 'fallen-back')
      notes.push(`${label || 'The day'}: fell back after job ${guard.sinceJob}. ${guard.reason}`)
    return { problem, doneBy }
  })
  return { lines, summary, notes: [...notes, ...overlapNote(spans)] }
}

function overlapNote(spans: readonly { problem: DayProblem; doneBy: number }[]): string[] {
  const byStart = spans
    .map(({ problem, doneBy }) => ({ from: problem.clock.wallAt(0), doneBy }))
    .sort((a, b) => a.from - b.from)
  return byStart.some(({ from }, d) => d > 0 && from < byStart[d - 1].doneBy)
    ? [
        'Some days\' work runs into the next day\'s. Each day is assigned by itself, so a machine, a person or a tool may have two jobs at once then; "plan" takes the days together.',
      ]
    : []
}
