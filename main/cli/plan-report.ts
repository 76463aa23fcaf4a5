import { momentText } from '../../core/problem/job-fields'
import { nameKey } from '../../core/problem/names'
import type { NamedProblem } from '../../core/schedule/model/build'
import { doneAt, endsOrder, figuresOf } from '../../core/schedule/cost/figures'
import type { Problem } from '../../core/schedule/model/problem'
import type { Plan } from '../../core/schedule/timing/plan'
import { hasOtherNeeds } from '../../core/schedule/timing/resume'
import type { Search } from '../../core/schedule/search/search'
import { quoteAll } from '../../core/tables/sheet'
import { CLOCK_OBJECTIVE_WORDS } from '../../core/words/clock-words'
import { formatCount, formatMinutes, formatNumber } from '../../core/words/format'
import type { Resumed } from './plan-request'

const toTheMinute = ({ clock }: NamedProblem, minutes: number): string =>
  momentText(clock.wallAt(minutes)).slice(0, 16)
const lastEndOf = (problem: Problem, plan: Plan): number =>
  plan.jobs.reduce((last, job) => Math.max(last, doneAt(problem, plan, job)), 0)

/** The plan's figures, a sentence a line. */
export function describePlan(problem: NamedProblem, plan: Plan): string[] {
  const { objective, jobCount, due, priority, arrival, outside } = problem
  const { orders, lateOrders, changeover, ...values } = figuresOf(problem, plan)
  const firstStart = plan.start.reduce((a, b) => Math.min(a, b))
  const machines = formatCount(new Set(plan.machine.filter((machine) => machine !== outside)).size, 'machine')
  const inOrders = orders < jobCount ? ` of ${formatCount(orders, 'order')}` : ''
  const endings = [...plan.jobs].filter((job) => endsOrder(problem, plan, job))
  const leadTime = endings.reduce((sum, job) => sum + doneAt(problem, plan, job) - arrival[job], 0)
  const worstLateness = endings.reduce(
    (most, job) => Math.max(most, doneAt(problem, plan, job) - due[job]),
    0,
  )
  const isWeighted = objective !== 'makespan' && priority.some((weight) => weight !== 1)
  const { aim, value } = CLOCK_OBJECTIVE_WORDS[objective]
  return [
    `Planned ${formatCount(jobCount, 'job')}${inOrders} on ${machines}, from ${toTheMinute(problem, firstStart)} to ${toTheMinute(problem, lastEndOf(problem, plan))}.`,
    `The aim was "${aim}": the ${value} is ${formatCount(values[objective], 'minute')}${isWeighted ? ', weighted by priority' : ''}.`,
    due.some((time) => time < Infinity) &&
      (lateOrders === 0
        ? 'No order is late.'
        : `${formatNumber(lateOrders, 0)} of ${formatCount(orders, 'order')} ${lateOrders === 1 ? 'is' : 'are'} late, by at most ${formatMinutes(worstLateness)}.`),
    `An order takes ${formatMinutes(leadTime / orders)} on average, from its arrival to its end.`,
    changeover > 0 && `Changeovers take ${formatMinutes(changeover)} in all.`,
  ].filter((line) => line !== false)
}

/** What is known of how good the plan is. `part` is what was searched, and holds at least one job. */
export function describeProof(whole: NamedProblem, plan: Plan, part: Problem, search: Search): string {
  const others =
    part.jobCount < whole.jobCount || part.pinnedAt.some(Number.isFinite)
      ? 'No plan that keeps the jobs that stay'
      : 'No plan'
  if (whole.objective !== 'makespan')
    return search.isOptimal
      ? `${others} has less ${CLOCK_OBJECTIVE_WORDS[whole.objective].value}.`
      : 'It is the best plan found; a better one may exist.'
  if (search.isOptimal) return `${others} can end sooner.`
  const bound = search.lowerBound + part.arrival.reduce((a, b) => Math.min(a, b))
  return `It is the best plan found. ${others} can end before ${toTheMinute(whole, bound)}, ${formatMinutes(lastEndOf(whole, plan) - bound)} sooner.`
}

/** How the plan differs from the earlier one. */
export function describeChanges(whole: NamedProblem, plan: Plan, { part, rowOf }: Resumed): string[] {
  const open = new Set(part.jobs)
  const pinned = part.jobs.filter((job) => rowOf[job]?.isPinned).length
  const added = part.jobs.filter((job) => !rowOf[job]).length
  const moved = part.jobs.filter((job) => {
    const row = rowOf[job]
    return row && nameKey(row.machine) !== nameKey(whole.machines[plan.machine[job]])
  })
  // A spreadsheet may have cut the seconds off the earlier starts.
  const delayed = rowOf.flatMap((row, job) =>
    row && (!open.has(job) || row.isPinned) && plan.start[job] >= whole.clock.minutesAt(row.start) + 1
      ? row.job
      : [],
  )
  const altered = rowOf.flatMap((row, job) => {
    if (!row || (open.has(job) && !row.isPinned)) return []
    const unit = whole.book.unitOf(plan.machine[job]) ?? 1
    const isAltered =
      (row.unit ?? unit) !== unit || (row.needs && hasOtherNeeds(whole, plan.option[job], row))
    return isAltered ? row.job : []
  })
  return [
    `Jobs kept from the earlier plan: ${whole.jobCount - open.size + pinned}. Planned again: ${open.size - added - pinned}, of them on another machine: ${moved.length}. New: ${added}.`,
    delayed.length > 0 &&
      `Some kept jobs start later than that plan says, since they cannot start then any more: ${quoteAll(delayed)}.`,
    altered.length > 0 &&
      `Some kept jobs have another unit, or other people or tools, than that plan says, since they cannot have those: ${quoteAll(altered)}.`,
  ].filter((line) => line !== false)
}
