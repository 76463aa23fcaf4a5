// The desk on a floor that reports: what it costs against a foreman, and how long its answers take.
import { decideOnClock, type ClockCommand } from '../../core/desk/commands/decide'
import { orderOf } from '../../core/desk/floor/orders'
import { isDone } from '../../core/desk/floor/work'
import { foreseen } from '../../core/desk/foresight/forecasts'
import { isChecked } from '../../core/desk/foresight/record'
import { overviewOf } from '../../core/desk/reports/overview'
import { atOnce, type Sliced } from '../../core/problem/sliced'
import { trainClock } from '../../core/schedule/train/train'
import { mean } from '../../core/statistics/mean'
import { bestForeman, FACTORY_KINDS, generateFactory } from '../support/factory'
import { runDesk, settingOf, variationOf } from '../support/factory-desk'
import { busyFloor, deskOn, NOON, PLAIN_KINDS } from './busy-floor'
import * as engine from './engine'
import { duration, quantile, scaled } from './measure'
import type { Section } from './section'

/** No constant was fitted on the factories of these seeds. */
const SEEDS = [901, 902]
const PAST_DAYS = 30

export const floorCost: Section = {
  name: 'floor-cost',
  title: 'The desk on a floor whose times vary, against the best foreman',
  async run() {
    const rows = Object.entries(FACTORY_KINDS).map(([name, kind]) => {
      const runs = SEEDS.map((seed) => {
        const factory = generateFactory(kind, seed, PAST_DAYS, scaled(20))
        const settings = { objective: 'tardiness', moves: true, shop: factory.shop } as const
        const model = trainClock(factory.history, { ...settings, variation: variationOf(factory) })
        const run = runDesk(factory, settingOf(factory, model))
        return { ...run, ratio: run.cost / bestForeman(factory) }
      })
      const meanOf = (figure: 'kept' | 'skill' | 'changes') => mean(runs.map((run) => run[figure])).toFixed(2)
      return [
        name,
        String(runs.flatMap(({ orders }) => orders).length),
        runs.map(({ ratio }) => ratio.toFixed(2)).join(', '),
        meanOf('kept'),
        'quotes' in kind ? '' : meanOf('skill'),
        meanOf('changes'),
      ]
    })
    return [['shop', 'orders', "cost over the foreman's", 'kept', 'skill', 'changes a start'], ...rows]
  },
}

function longestSlice(work: Sliced<unknown>): number {
  for (let longest = 0; ;) {
    const start = performance.now()
    const { done } = work.next()
    longest = Math.max(longest, performance.now() - start)
    if (done) return longest
  }
}

/** Each round, the job that is planned to end first is reported to end, free machines start their next, and an order comes. */
function timeFloor(open: number, kind: string, rounds: number): string[] {
  const floor = busyFloor({ ...PLAIN_KINDS[kind], shifts: false, machines: 30 }, open, rounds)
  const { desk } = deskOn(engine, floor)
  let instant = NOON
  const waits = { answer: [] as number[], report: [] as number[], view: [] as number[] }
  const present = () => desk.present(instant).schedule
  const perform = (command: ClockCommand) => {
    const now = { instant, date: floor.days[0].label }
    const { decided, answer } = atOnce(decideOnClock(desk, command, now))
    desk.commit(decided, now)
    return answer
  }
  const time = (what: 'answer' | 'report', work: () => unknown) => {
    const [isCounted, start] = [isChecked(present()), performance.now()]
    work()
    if (isCounted) waits[what].push(performance.now() - start)
  }
  const running = () => [...present().floor.jobs.values()].filter((work) => work.run && !isDone(work))
  for (const order of floor.coming) {
    for (const { name } of desk.setting.machines) {
      const schedule = present()
      const isThere = (work: (typeof line)[number]) =>
        schedule.orderWith(work).every((step) => step.number >= work.number || isDone(step))
      const line = schedule.lineOf(name)
      const next = schedule.stints.get(name)?.some(({ run }) => !run.ended) ? undefined : line.find(isThere)
      if (next) time('report', () => perform({ kind: 'start', job: next.number }))
    }
    const schedule = present()
    const [first] = running().sort((a, b) => schedule.slotOf(a).end - schedule.slotOf(b).end)
    instant = Math.max(instant + 1, Math.floor(schedule.slotOf(first).end) - 1)
    time('report', () => perform({ kind: 'finish', job: first.number }))
    time('answer', () => {
      const jobs = order.map((job) => ({ ...job, arrival: undefined, due: undefined }))
      const { job } = perform({ kind: 'assign', order: jobs, promise: true }) as { job: number }
      return foreseen(present(), orderOf(present().floor, job))!.promise
    })
    instant++
    waits.view.push(Math.max(longestSlice(desk.prepare(instant)), longestSlice(overviewOf(present()))))
  }
  const { answer, report, view } = waits
  const figures = [answer, report].flatMap((own) => [0.5, 0.99].map((part) => quantile(own, part)))
  return [floor.name, kind, String(answer.length), ...[...figures, Math.max(...view)].map(duration)]
}

export const floorSpeed: Section = {
  name: 'floor-speed',
  title: 'Answers with a promise, reports and views, on a floor that reports',
  run: async () => [
    ['machines × open jobs', 'shop', 'orders', 'answer', 'p99', 'report', 'p99', "view's longest wait"],
    ...[500, 5000].flatMap((open) =>
      Object.keys(PLAIN_KINDS)
        .slice(1)
        .map((kind) => timeFloor(open, kind, scaled(open > 500 ? 30 : 200))),
    ),
  ],
}
