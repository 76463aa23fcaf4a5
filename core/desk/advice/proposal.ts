import { InputError } from '../../problem/input-error'
import type { Job } from '../../problem/job'
import type { Sliced } from '../../problem/sliced'
import { enteredId } from '../../events/job-ids'
import { outOfDate, tokenOf } from '../../events/token'
import type { Layer } from '../../schedule/dispatch/learned'
import type { ClockDesk } from '../desk'
import type { Draft } from '../drafting/draft'
import { orderFace, orderId, orderOf, workOf } from '../floor/orders'
import { retiredMachines } from '../floor/setting'
import { isPlaced, machineAt, machineOf, minutesAt, type PlacedWork, type Work } from '../floor/work'
import { placeWithPromise } from '../foresight/promising'
import { decideAgain } from '../foresight/next-jobs'
import { place } from '../placing/place'
import { outcomeOf } from '../reports/order-view'
import type { Schedule } from '../timing/schedule'
import type { OrderProposal, ProposedStep } from '../views/advice'
import { alternativesOf, type Alternative } from './alternatives'
import { effectOf } from './effect'
import { knockOnOf } from './knock-on'
import { addOrder, idsOn } from './new-orders'
import { whyPlaced } from './why'

export interface Question {
  /** The number of a job of a queued order, or a new order's jobs. */
  order: number | readonly Job[]
  /** By step: the option that it must take, or null for the best. */
  options?: readonly (number | null)[]
  /** Whether the time that can be promised becomes its due time. */
  promise?: boolean
}

/** Puts the order that is asked about on the floor if it is new, and gives its steps. */
export function stepsToPlace(draft: Draft, { order, options = [] }: Question): readonly Work[] {
  if (typeof order !== 'number') enteredId(idsOn(draft), orderId(order[0]))
  const steps = typeof order === 'number' ? orderOf(draft.floor, order) : addOrder(draft, order)
  if (steps.some(isPlaced))
    throw new InputError('That order is no longer in the queue.', 'Look at the queue again.')
  const retired = retiredMachines(draft.setting)
  steps.forEach((work, at) => {
    const usable = [...work.job.options.keys()].filter((option) => !retired.has(machineAt(work, option)))
    if (usable.length === 0)
      throw new InputError(
        `Every machine that could take ${work.job.id} is retired.`,
        'Bring one back on the Data screen.',
      )
    if (!usable.includes(options[at] ?? usable[0])) throw outOfDate()
  })
  return steps
}

interface Trial {
  /** A fork of the floor with the order in the plan. */
  trial: Draft
  steps: PlacedWork[]
  rule: Layer
  /** Whether it went ahead of jobs within the frozen time. */
  isRushed: boolean
}

const keyOf = (what: string, { order, options, promise }: Question, instant: number): string =>
  JSON.stringify([what, instant, order, options, promise])

export function tryOrder(desk: ClockDesk, question: Question, instant: number): Sliced<Trial> {
  return desk.remember(keyOf('trial', question, instant), () => trialOn(desk.present(instant), question))
}

function* trialOn(present: Draft, question: Question): Sliced<Trial> {
  const trial = present.fork()
  const { options = [] } = question
  const asked = stepsToPlace(trial, question)
  const wanted = new Map(asked.map(({ number }, at) => [number, options[at] ?? null]))
  const placed = yield* (question.promise ? placeWithPromise : place)(trial, wanted)
  asked.forEach(({ number }, at) => {
    if ((options[at] ?? null) !== null) trial.put({ ...workOf(trial.floor, number), held: true })
  })
  yield
  decideAgain(trial, present.schedule)
  const steps = asked.map(({ number }) => workOf(trial.floor, number) as PlacedWork)
  return { trial, steps, ...placed }
}

/** Where and when an order would run. It changes nothing, and gives the floor as it would be too. */
export function propose(
  desk: ClockDesk,
  question: Question,
  instant: number,
): Sliced<{ proposal: OrderProposal; trial: Draft }> {
  return desk.remember(keyOf('proposal', question, instant), function* () {
    const tried = yield* tryOrder(desk, question, instant)
    const alternatives = yield* alternativesOf(yield* tried.trial.timedSchedule(), tried.steps, tried.rule)
    yield
    return proposalOn(desk.present(instant), tried, alternatives)
  })
}

function proposalOn(
  present: Draft,
  { trial, steps, rule, isRushed }: Trial,
  alternatives: readonly Alternative[][],
): { proposal: OrderProposal; trial: Draft } {
  const { schedule } = trial
  const verdict = verdictOf(present.schedule, schedule, steps)
  const proposal = {
    ...verdict,
    token: [present.now, verdict.ready, printOf(steps, verdict)].join('.'),
    order: orderFace(steps),
    steps: steps.map((work, at) => proposedStep(schedule, work, alternatives[at])),
    knockOn: knockOnOf(present.schedule, schedule),
    why: whyPlaced(schedule, steps, alternatives, { isLearned: rule !== 'plain', isRushed }),
    rule,
  }
  return { proposal, trial }
}

type Verdict = Pick<OrderProposal, 'ready' | 'late' | 'inTime' | 'madeLate' | 'madeLateCount'>

export function verdictOf(before: Schedule, after: Schedule, steps: readonly Work[]): Verdict {
  const { madeLate, madeLateCount } = effectOf(before, after)
  const inTime = steps[0].job.due === undefined ? null : after.lateBy(steps) === 0
  return { ...outcomeOf(after, steps), inTime, madeLate, madeLateCount }
}

/** Stands for what a proposal promises, apart from its times. */
export function printOf(steps: readonly PlacedWork[], { inTime, madeLate, madeLateCount }: Verdict): string {
  const placed = steps.map((work) => {
    const { type, quantity, due, priority } = work.job
    return [type, quantity, due, priority, machineOf(work), minutesAt(work, work.option)]
  })
  return tokenOf([placed, inTime, madeLateCount, madeLate.map(({ job }) => job).sort()])
}

function proposedStep(schedule: Schedule, work: PlacedWork, ranked: readonly Alternative[]): ProposedStep {
  const { id, step, type } = work.job
  const { start, end, changeover } = schedule.slotOf(work)
  const [own, ...others] = [
    { option: work.option, end },
    ...ranked.filter(({ option }) => option !== work.option),
  ].map(({ option, end }) => ({
    option,
    machine: machineAt(work, option),
    minutes: minutesAt(work, option),
    end: schedule.wallOrNull(end),
  }))
  return {
    id,
    step,
    type,
    ...own,
    start: own.end === null ? null : schedule.wall(start),
    changeover,
    alternatives: [own, ...others],
  }
}
