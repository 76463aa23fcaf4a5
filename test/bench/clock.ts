import { Clock } from '../../core/calendar/clock'
import { jobsOf } from '../../core/problem/day'
import type { Job } from '../../core/problem/job'
import { atOnce } from '../../core/problem/sliced'
import { placeArrivals, rankMachines } from '../../core/schedule/dispatch/place'
import { buildProblem } from '../../core/schedule/model/build'
import { ordersOf } from '../../core/schedule/model/orders'
import type { Lines } from '../../core/schedule/model/problem'
import { trainClock } from '../../core/schedule/train/train'
import { generateFloor, type FloorKind } from '../support/floors'
import { duration, quantile, timed, times } from './measure'
import type { Section } from './section'

const DECISIONS = 200
const KINDS: Record<string, FloorKind> = {
  'lead time': { objective: 'flow' },
  'due dates, changeovers, shifts, moves': {
    objective: 'tardiness',
    changeovers: true,
    shifts: true,
    moves: true,
  },
  'the same with steps': {
    objective: 'tardiness',
    changeovers: true,
    shifts: true,
    moves: true,
    steps: true,
  },
}

/** Each decision builds the problem from its jobs, places one more order, and ranks the machines for it. */
function decide(name: string, machines: number, open: number): string[] {
  const kind = { ...KINDS[name], machines }
  const { shop, days } = generateFloor(kind, 1, 2)
  const model = { ...trainClock(days, { ...kind, shop }), layer: 'look-ahead' as const }
  const midnight = Date.parse(days[0].label) / 1000
  const noon = midnight + 12 * 3600

  const pool = days.flatMap((day) =>
    [...jobsOf(day)].map((job) => ({ ...job, order: `${day.label} ${job.order ?? job.id}` })),
  )
  const orders = ordersOf(pool).map((steps) => steps.map((j) => pool[j]))
  const orderAt = (o: number): Job[] =>
    orders[o % orders.length].map((job) => ({
      ...job,
      order: `O${o}`,
      arrival: noon,
      due: job.due && noon + (job.due - job.arrival!) * (1 + (o % 7)),
    }))
  const waiting: Job[] = []
  let count = 0
  while (waiting.length < open) waiting.push(...orderAt(count++))

  const floor = {
    ...kind,
    shop,
    clock: Clock.from(shop.zone, noon),
    machines: model.machines.map((name) => ({ name })),
  }
  const situationOf = (jobs: Job[], lines: Lines) => ({
    problem: buildProblem(jobs, floor),
    lines,
    now: 0,
    midnight,
    model,
    moves: kind.moves,
  })
  const { lines } = atOnce(
    placeArrivals(
      situationOf(
        waiting,
        model.machines.map(() => []),
      ),
      [...waiting.keys()],
    ),
  )
  const waits = Array.from({ length: DECISIONS }, (_, d) => {
    const order = orderAt(count + d)
    const start = performance.now()
    const situation = situationOf([...waiting, ...order], lines)
    rankMachines(situation, waiting.length)
    atOnce(
      placeArrivals(
        situation,
        order.map((_, step) => waiting.length + step),
      ),
    )
    return performance.now() - start
  })
  return [
    `${machines} × ${open.toLocaleString('en')}`,
    name,
    ...[0.5, 0.99, 1].map((part) => duration(quantile(waits, part))),
  ]
}

export const clockLive: Section = {
  name: 'clock-live',
  title: `A live decision on the clock, ${DECISIONS} times`,
  run: async () => [
    ['machines × open jobs', 'shop', 'median', 'p99', 'slowest'],
    ...[
      [30, 60],
      [30, 500],
      [100, 5000],
    ].flatMap(([machines, open]) => Object.keys(KINDS).map((name) => decide(name, machines, open))),
  ],
}

export const clockTraining: Section = {
  name: 'clock-training',
  title: 'Training on the clock. In brackets: over a tenth of the days',
  async run() {
    const kind: FloorKind = { objective: 'flow', changeovers: true }
    const { shop, days } = generateFloor(kind, 1, 2000)
    const rows = [['days', 'jobs', 'training']]
    let shorter: number | undefined
    for (const count of [20, 200, 2000]) {
      const { ms, result } = timed(() => trainClock(days.slice(0, count), { ...kind, shop }))
      rows.push([
        String(count),
        result.jobs.toLocaleString('en'),
        duration(ms) + (shorter ? ` (${times(ms / shorter)})` : ''),
      ])
      shorter = ms
    }
    return rows
  },
}
