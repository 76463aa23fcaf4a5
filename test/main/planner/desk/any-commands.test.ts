import { expect, test } from 'vitest'
import { hasStarted, isPlaced, isWaiting, machineOf } from '../../../../core/desk/floor/work'
import { InputError } from '../../../../core/problem/input-error'
import { momentText } from '../../../../core/problem/job-fields'
import { seededRandom, type Random } from '../../../../core/problem/random'
import { presentFloor } from '../../../../main/planner/desk/open-floor'
import { at, clockDesk, DAY_SHIFT, timed, type ClockDeskApp } from '../../../support/shop-desk'

const MACHINES = ['A', 'B', 'C']
const SEEDS = import.meta.env.MODE === 'long' ? 40 : 4
/** These say what really happened, so they alone may change work that has started. */
const REPORTS = [
  'start',
  'pause',
  'finish',
  'notYet',
  'down',
  'move',
  'cancel',
  'undo',
  'redo',
  'close',
  'answer',
]

async function randomCommands(desk: ClockDeskApp, random: Random) {
  const whole = (below: number) => Math.floor(random() * below)
  const pick = <Item>(items: readonly Item[]) => items[whole(items.length)]
  const maybe = <Value>(value: Value) => (random() < 0.5 ? value : undefined)
  const { present } = await presentFloor(desk.context)
  const { wallNow: now, floor } = present
  const work = pick([...floor.jobs.values()])
  const [job, option, past] = [
    work?.number ?? 1,
    whole(work?.job.options.length ?? 1),
    maybe(now - 60 * whole(120)),
  ]
  const order = (id: string) =>
    Array.from({ length: 1 + (Number(id.slice(1)) % 3) }, (_, step) => {
      const times = MACHINES.map((_, i) =>
        (i + step + Number(id.slice(1))) % 3 === 0 ? '' : 10 + 10 * whole(6),
      )
      return [
        `${id}/${step + 1}`,
        id,
        step + 1,
        pick(['Red', 'Blue']),
        momentText(now + 3600 * whole(20)),
        ...times,
      ].join()
    })
  const ids = [...new Set([0, 1, 2, 3].map(() => `N${whole(40)}`))]
  const entry = timed('', { A: 5 + whole(60), [pick(['B', 'C'])]: 5 + whole(60) }, { due: maybe(now + 7200) })
  const load = () => desk.load([`job,order,step,type,due,${MACHINES}`, ...ids.flatMap(order)].join('\n'))
  return {
    load,
    loadAndAssign: () => load().then(desk.assignQueue),
    assign: () => desk.assign(entry, maybe([whole(2)])),
    move: () => {
      const line = work ? present.schedule.lineOf(work.job.options[option].amounts[0].machine) : []
      return desk.act('clock.move', {
        job,
        option,
        before: pick([...line, undefined])?.number ?? null,
        partDone: maybe(whole(3) / 3),
      })
    },
    pin: () => desk.act('clock.pin', { job, pinned: random() < 0.5 }),
    change: () =>
      desk.act('clock.changeOrder', { job, due: now + 600 * whole(30), priority: maybe(whole(5)) }),
    cancel: () => desk.act('clock.cancel', { jobs: [job] }),
    start: () => desk.act('clock.start', { job, at: past, option: maybe(option) }),
    pause: () => desk.act('clock.pause', { job, at: past }),
    finish: () => desk.act('clock.finish', { job, at: past, partDone: maybe(random()) }),
    notYet: () => desk.act('clock.notYet', { job, what: pick(['started', 'finished']) }),
    down: () =>
      desk.act('clock.down', {
        machine: pick(MACHINES),
        from: past,
        to: pick([null, now + 3600, now + 30_000]),
      }),
    up: () => desk.act('clock.up', { downtime: pick(floor.stops)?.id ?? 1 }),
    replan: async () => {
      const { token } = await desk.call('clock.replan', { seconds: 0.1 })
      if (token) await desk.act('clock.acceptReplan', { token })
    },
    shifts: () =>
      desk.configure({
        shifts: pick([[], DAY_SHIFT, [{ days: [0, 1, 2, 3, 4, 5], hours: { from: 1320, to: 720 } }]]),
      }),
    undo: async () => (await desk.view()).undo && desk.undo(),
    redo: async () => (await desk.view()).redo && desk.redo(),
    close: desk.close,
    answer: () => desk.act('clock.answerSilence', { ran: random() < 0.7 }),
  }
}

/** No waiting job starts in the past, in closed hours, on a busy machine or before its lower steps end. */
async function expectRunnable(desk: ClockDeskApp) {
  const { schedule, now } = (await presentFloor(desk.context)).present
  for (const machine of MACHINES) {
    const stints = schedule.stints.get(machine) ?? []
    expect(stints.filter(({ run }) => !run.ended).length).toBeLessThanOrEqual(1)
    for (const { run, end } of stints)
      expect(run.start <= Math.min(now, end) + 0.01 && (!run.ended || end <= now)).toBe(true)
    let free = Math.max(now, ...stints.map(({ end }) => end))
    for (const work of schedule.lineOf(machine)) {
      const { start, end, changeover } = schedule.slotOf(work)
      expect(start).toBeGreaterThanOrEqual(free - 0.01)
      const minutes = changeover + (work.share ?? 1) * work.job.options[work.option].amounts[0].load
      if (end < Infinity) expect(schedule.hours.between(machine, start, end)).toBeCloseTo(minutes, 3)
      free = end
    }
  }
  for (const order of schedule.orders.values()) {
    expect(new Set(order.map(isPlaced)).size).toBe(1)
    order.forEach((work, step) => {
      if (step > 0 && isWaiting(work))
        expect(schedule.slotOf(work).start).toBeGreaterThanOrEqual(
          schedule.slotOf(order[step - 1]).end - 0.01,
        )
    })
  }
}

async function startedWork(desk: ClockDeskApp) {
  const { floor } = (await presentFloor(desk.context)).present
  const started = [...floor.jobs.values()].filter(hasStarted)
  return started.map(
    (work) =>
      `${work.number} on ${machineOf(work)} from ${work.run.start.toFixed(2)} to ${work.run.ended?.at.toFixed(2)}`,
  )
}

async function everythingShown(desk: ClockDeskApp) {
  const [{ revision: _, ...view }, { rows }] = [await desk.view(), await desk.timeline()]
  const advice = await desk.call('clock.propose', {
    entry: timed('Probe', { A: 20, B: 25, C: 30 }, { due: view.now + 3600 }),
  })
  return { view, rows, advice, report: { ...(await desk.call('clock.report')), revision: 0 } }
}

test.each(Array.from({ length: SEEDS }, (_, seed) => seed))(
  'whatever is done, the plan holds (seed %i)',
  async (seed) => {
    const random = seededRandom(seed)
    const desk = await clockDesk(MACHINES, {
      shifts: seed % 2 ? DAY_SHIFT : [],
      changeovers: [{ minutes: 10 }],
      moves: seed % 3 === 0,
      frozenMinutes: 15 * (seed % 2),
      tools: seed % 3 === 0,
    })
    let [now, done] = [at('08:00'), 0]
    for (let turn = 0; turn < 70; turn++) {
      const settled = (await startedWork(desk)).filter((work) => !work.endsWith('undefined'))
      const isHoliday = turn === 41
      desk.clock.now = new Date(1000 * (now += isHoliday ? 9 * 86_400 : Math.floor(random() ** 3 * 5000)))
      const [commands, started] = [
        Object.entries(await randomCommands(desk, random)),
        await startedWork(desk),
      ]
      expect(started).toEqual(expect.arrayContaining(settled))
      const [name, command] = commands[turn % 8 === 0 ? 1 : Math.floor(random() * commands.length)]
      const before = await desk.view()
      try {
        await command()
      } catch (error) {
        if (!(error instanceof InputError)) throw error
        continue
      }
      done++
      await expectRunnable(desk)
      if (!REPORTS.includes(name))
        expect(await startedWork(desk), name).toEqual(expect.arrayContaining(started))
      if (turn % 7 !== 0) continue

      const shown = await everythingShown(desk)
      await desk.restart()
      expect(await everythingShown(desk), `a restart after ${name}`).toEqual(shown)
      if (shown.view.undo && !shown.view.redo && (await desk.view()).revision !== before.revision) {
        await desk.undo()
        await desk.redo()
        expect(await everythingShown(desk), `undo and redo of ${name}`).toEqual(shown)
      }
    }
    expect(done).toBeGreaterThan(35)
  },
)
