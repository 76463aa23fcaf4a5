import type { Sliced } from '../../problem/sliced'
import { outOfDate } from '../../events/token'
import { printOf, propose, stepsToPlace, tryOrder, verdictOf, type Question } from '../advice/proposal'
import { whyPlacedTogether } from '../advice/why'
import type { ClockDesk } from '../desk'
import type { Draft } from '../drafting/draft'
import { orderId, workOf, type Order } from '../floor/orders'
import { machineOf, type PlacedWork } from '../floor/work'
import { decideAgain } from '../foresight/next-jobs'
import { place, isLarge, roomToPlace } from '../placing/place'
import { queueOf } from '../reports/queue'

/** A proposal is worked out again for the moment at which it was shown, unless that is longer ago than this. */
const PROPOSAL_SECONDS = 30 * 60
/** The order may be ready this much later than was shown, beyond the time that has passed since. */
const SLIP_SECONDS = 5 * 60

interface Assign extends Question {
  /** The token of the proposal that the operator saw, if one was shown. */
  token?: string
  reason?: string
}

export interface Assigned {
  job: number
  id: string
  machines: string[]
  ready: number | null
}

export function* assign(
  draft: Draft,
  { token, reason, ...question }: Assign,
  desk: ClockDesk,
): Sliced<Assigned> {
  const [shownAt, shownReady, print] = token?.split('.') ?? []
  const age = draft.now - Number(shownAt)
  const then = age > 0 && age <= PROPOSAL_SECONDS ? Number(shownAt) : draft.now
  const { proposal, trial } = yield* propose(desk, question, then)
  const isOverruled = question.options?.some((option) => option !== null)
  const advised = isOverruled
    ? (yield* tryOrder(desk, { ...question, options: undefined }, then)).steps
    : undefined

  const before = draft.schedule
  if (trial.now === draft.now) draft.adopt(trial)
  else {
    // The lines that were shown are put on the floor as it is now, without the jobs that have started since.
    for (const { number } of stepsToPlace(draft, question)) {
      const { job, revision, held, said } = workOf(trial.floor, number)
      draft.put({ ...workOf(draft.floor, number), job, revision, held, said })
    }
    for (const [machine, line] of trial.schedule.timing.lines) draft.setLine(machine, line)
    draft.setTurns(trial.schedule.timing.turns)
  }
  const after = yield* draft.timedSchedule()
  const steps = after.orderWith(workOf(draft.floor, proposal.order.job)) as PlacedWork[]
  const verdict = trial.now === draft.now ? proposal : verdictOf(before, after, steps)
  const slip = (verdict.ready ?? Infinity) - (shownReady ? Number(shownReady) : Infinity)
  const hasSlipped = slip > Math.min(Math.max(0, age), PROPOSAL_SECONDS) + SLIP_SECONDS
  if (token !== undefined && (print !== printOf(steps, verdict) || hasSlipped)) throw outOfDate()

  steps.forEach(({ number: job, option: choice, job: newJob }, at) => {
    const recommended = advised?.[at].option ?? choice
    draft.log(
      { kind: 'assigned', job, choice, recommended, why: proposal.why, reason },
      { rule: proposal.rule, newJob: typeof question.order === 'number' ? undefined : newJob },
    )
  })
  return {
    job: steps[0].number,
    id: orderId(steps[0].job),
    machines: steps.map(machineOf),
    ready: verdict.ready,
  }
}

export interface Round {
  /** These count orders. `left` wait for a later round, and `blocked` have a step that no machine will run. */
  assigned: number
  left: number
  blocked: number
}

/** Assigns the head of the queue. A long queue goes in rounds, between which the app can answer. */
export function* assignQueue(draft: Draft, _: object, desk: ClockDesk): Sliced<Round> {
  const { arrived, isBlocked } = queueOf(draft.schedule)
  const ready = arrived.filter((order) => !isBlocked(order))
  let room = roomToPlace(draft.schedule)
  const round: Order[] = []
  for (const order of ready) {
    if (room <= 0) break
    round.push(order)
    room -= order.length
  }
  // A lone order gets reasons of its own, except on a floor so large that finding them would slow the queue down.
  if (round.length === 1 && !isLarge(draft.schedule))
    yield* assign(draft, { order: round[0][0].number }, desk)
  else if (round.length > 0)
    yield* assignTogether(draft, round.flat(), whyPlacedTogether(draft.schedule, round.length))
  return { assigned: round.length, left: ready.length - round.length, blocked: arrived.length - ready.length }
}

/** Places jobs that have no machine, each with the one reason. */
export function* assignTogether(draft: Draft, works: Order, why: string): Sliced<void> {
  const before = draft.schedule
  const { rule } = yield* place(draft, new Map(works.map(({ number }) => [number, null])))
  decideAgain(draft, before)
  for (const { number: job } of works) {
    const { option: choice } = workOf(draft.floor, job) as PlacedWork
    draft.log({ kind: 'assigned', job, choice, recommended: choice, why }, { rule })
  }
}
