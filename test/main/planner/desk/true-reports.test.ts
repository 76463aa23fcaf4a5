import { expect, test } from 'vitest'
import { ordersById } from '../../../../core/desk/floor/orders'
import { machineAt } from '../../../../core/desk/floor/work'
import { nameKey } from '../../../../core/problem/names'
import { seededRandom, type Random } from '../../../../core/problem/random'
import { atOnce } from '../../../../core/problem/sliced'
import { presentFloor } from '../../../../main/planner/desk/open-floor'
import { shopLink } from '../../../../main/planner/erp/desk/shop-link'
import { at, clockDesk, type ClockDeskApp } from '../../../support/shop-desk'

const MACHINES = ['A', 'B', 'C']
const ORDERS = ['N1', 'N2', 'N3', 'N4', 'N5', 'N6']
const SEEDS = import.meta.env.MODE === 'long' ? 300 : 8

/** Orders of up to three steps, and how they really ran: on any machine, in any order, for other times, with stops. */
function trueRun(random: Random) {
  const whole = (below: number) => Math.floor(random() * below)
  const routes = ORDERS.map((order) =>
    Array.from({ length: 1 + whole(3) }, (_, step) => ({
      id: `${order}/${step + 1}`,
      order,
      step: step + 1,
      minutes: 20 + whole(60),
    })),
  )
  const csv = routes
    .flat()
    .map(({ id, order, step, minutes }) => [id, order, step, minutes, minutes, minutes])
  const free = new Map<string, number>()
  const [runs, stops] = [[], []]
  for (let open = routes; open.length > 0; open = open.filter(({ length }) => length > 0)) {
    const { id, order, minutes } = open[whole(open.length)].shift()!
    const machine = MACHINES[whole(3)]
    const start = Math.max(at('08:00'), free.get(machine) ?? 0, free.get(order) ?? 0) + 600 * whole(2)
    const worked = Math.ceil(minutes * (0.2 + 2 * random()))
    const stopped = random() < 0.2 ? 5 + whole(40) : 0
    if (stopped) stops.push({ machine, from: start + 60, to: start + 60 + 60 * stopped })
    const end = start + 60 * (worked + stopped)
    runs.push({ id, machine, start, end, worked })
    free.set(machine, end).set(order, end)
  }
  return { csv: ['job,order,step,A,B,C', ...csv].join('\n'), runs, stops }
}

async function recorded(app: ClockDeskApp) {
  const { desk, present } = await presentFloor(app.context)
  const onFloor = ordersById(present.floor)
  return ORDERS.flatMap((id) => onFloor.get(nameKey(id)) ?? atOnce(desk.departed(nameKey(id)))!.order).map(
    (work) => {
      const { option, start, ended, startReported, endReported } = work.run!
      expect([startReported, endReported, work.parts], work.job.id).toEqual([true, true, undefined])
      const worked = Math.round(ended!.minutes)
      return { id: work.job.id, machine: machineAt(work, option), start, end: ended!.at, worked }
    },
  )
}

test.each(Array.from({ length: SEEDS }, (_, seed) => seed))(
  'true reports are all taken, however late and in whatever order, and leave the same record (seed %i)',
  async (seed) => {
    const random = seededRandom(seed)
    const { csv, runs, stops } = trueRun(random)
    const app = await clockDesk(MACHINES, { moves: seed % 2 === 0, tools: false })
    await app.load(csv)
    await app.assignQueue()
    const { present } = await presentFloor(app.context)
    const numbers = new Map([...present.floor.jobs.values()].map(({ job, number }) => [job.id, number]))
    const link = () => shopLink(app.context, 'api')
    const tell = async ({ id, machine }, what: 'start' | 'finish', time: number) => {
      const way = random()
      if (way < 0.3)
        return app.act(`clock.${what}`, { job: numbers.get(id), at: time, option: MACHINES.indexOf(machine) })
      const report = { id, machine, ...(what === 'start' ? { start: time, end: null } : { end: time }) }
      const [outcome] =
        way < 0.6
          ? await link().loadReports([report])
          : [await link().write((writer) => writer.report(report))]
      expect(outcome).toEqual({ id, outcome: what === 'start' ? 'started' : 'finished' })
    }
    const messages = [
      ...runs.flatMap((run) => [
        { time: run.start, send: () => tell(run, 'start', run.start) },
        { time: run.end, send: () => tell(run, 'finish', run.end) },
      ]),
      ...stops.flatMap(({ machine, from, to }) =>
        random() < 0.5
          ? [{ time: from, send: () => link().down({ machine, from, to }) }]
          : [
              { time: from, send: () => link().down({ machine, from }) },
              { time: to, send: () => link().write((writer) => writer.up(machine, to)) },
            ],
      ),
    ]
    // Some floors are mostly prompt, so that their machines are noticed, and others are days behind.
    const [lateShare, longest] = [[0.15, 0.5, 1][seed % 3], [3, 3, 30, 200][seed % 4] * 3600]
    const deliveries = messages
      .map(({ time, send }) => ({
        send,
        time: time + (random() < lateShare ? Math.floor(random() * longest) : 0),
      }))
      .sort((a, b) => a.time - b.time)
    const closes = seed % 5 > 1
    for (const { time, send } of deliveries) {
      app.clock.now = new Date(1000 * time)
      if (closes && random() < 0.2 && (await app.view()).figures.orders > 0) await app.close()
      await send()
    }
    await app.restart()
    // Downtime that is reported after a job has left with its day does not change the minutes that it worked.
    const compared = ({ worked, ...run }) => (closes ? run : { ...run, worked })
    expect((await recorded(app)).map(compared)).toEqual(
      runs.toSorted((a, b) => a.id.localeCompare(b.id)).map(compared),
    )
  },
)
