import { Zone } from '../../../../core/calendar/zone'
import { advise, proposalOf } from '../../../../core/allocation/desk/advice'
import { orderFace, orderId } from '../../../../core/desk/floor/orders'
import { choiceLabel } from '../../../../core/events/choice'
import { placedAmounts } from '../../../../core/allocation/desk/day-state'
import { workList } from '../../../../core/allocation/desk/lanes'
import type { AllocationDesk } from '../../../../core/allocation/desk/desk'
import { groupBy } from '../../../../core/problem/group-by'
import type { Job } from '../../../../core/problem/job'
import { nameKey } from '../../../../core/problem/names'
import { sum } from '../../../../core/statistics/mean'
import type { Context } from '../../context'
import { shopSettings } from '../../data/shop-settings'
import type { OpenDay } from '../../allocation/open-day'
import { nowOf } from '../../events/working-day'
import type { DeskReader, LinkedOrder, Quote, LinkedStep } from './link'

/** A desk without a clock knows machines and the order of their jobs, but no times. */
export function allocationReader(context: Context, { desk, machines }: OpenDay): DeskReader {
  const zone = new Zone(shopSettings(context.store).zone)
  let byId: Map<string, LinkedOrder> | undefined
  return {
    clock: false,
    zone,
    now: Math.floor(context.now().getTime() / 1000),
    orders: () => [...(byId ??= ordersOfDay(desk)).values()],
    order: (id) => (byId ??= ordersOfDay(desk)).get(nameKey(id)),

    lines: () =>
      machines.flatMap(({ name: machine, retired }) => {
        const jobs = workList(desk.state, machine).map(({ number, amount }) => ({
          ...stepState(desk, number),
          machine,
          minutes: amount,
        }))
        return retired && jobs.length === 0
          ? []
          : { machine, isDown: desk.state.down.has(nameKey(machine)), jobs }
      }),
  }
}

export function allocationQuote(context: Context, { desk }: OpenDay, jobs: readonly Job[]): Quote {
  const proposals = jobs.map((job) => proposalOf(job, advise(desk, job, nowOf(context))))
  return {
    madeLate: [],
    why: proposals.map(({ why }) => why).join(' '),
    steps: proposals.map(({ job, candidates: [best] }) => ({
      step: job.step,
      machine: best.label,
      minutes: best.amount,
    })),
  }
}

/** By the `nameKey` of their ids, in the order in which they came. */
export function ordersOfDay(desk: AllocationDesk): Map<string, LinkedOrder> {
  const numbers = [...desk.state.queue.keys(), ...desk.state.placed.keys()].sort((a, b) => a - b)
  const steps = numbers.map((number) => stepState(desk, number))
  const grouped = groupBy(steps, ({ job }) => nameKey(orderId(job)))
  return new Map(Array.from(grouped, ([key, own]) => [key, orderState(own)]))
}

function orderState(unsorted: readonly LinkedStep[]): LinkedOrder {
  const steps = unsorted.toSorted((a, b) => (a.job.step ?? 0) - (b.job.step ?? 0))
  const { id, type, quantity, due, priority } = orderFace(steps)
  const has = (wanted: string): boolean => steps.some(({ status }) => status === wanted)
  const status = has('queued') ? 'queued' : has('waiting') ? 'waiting' : 'done'
  return { id, type, quantity, due, priority, status, steps }
}

function stepState({ state }: AllocationDesk, number: number): LinkedStep {
  const [job, placed] = [state.jobOf(number), state.placed.get(number)]
  if (!placed) return { number, job, status: 'queued', machine: null, minutes: null }
  return {
    number,
    job,
    status: placed.done ? 'done' : 'waiting',
    machine: choiceLabel(job, placed.choice),
    minutes: sum(placedAmounts(placed).map(({ load }) => load)),
  }
}
