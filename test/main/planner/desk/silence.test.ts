import { expect, test } from 'vitest'
import { at, clockDesk, DAY_SHIFT, timed, type ClockDeskApp } from '../../../support/shop-desk'

const WEEK = 7 * 86_400
const BACK = at('Next 08:30') + 2 * WEEK
const HOLIDAY = [9, 10, 11, 12, 13, 16, 17, 18, 19, 20].map((day) => ({
  days: `2026-03-${String(day).padStart(2, '0')}`,
  hours: null,
}))

const goTo = (desk: ClockDeskApp, wall: number) => void (desk.clock.now = new Date(1000 * wall))
const done = async (desk: ClockDeskApp) => (await desk.call('clock.report')).jobs.done

/** Six jobs of three hours, entered at noon on the Friday before a holiday of two weeks. */
async function friday(settings: object = { shifts: DAY_SHIFT }, { controlled = false } = {}) {
  const desk = await clockDesk(['A'], { frozenMinutes: 60_000, ...settings })
  desk.setTime('Fri 12:00')
  if (controlled) await desk.act('clock.setTime', { to: at('Fri 12:00') })
  for (let n = 1; n <= 6; n++) await desk.assign(timed(`N${n}`, { A: 180 }))
  return desk
}

async function afterHoliday() {
  const desk = await friday()
  goTo(desk, BACK)
  return desk
}

/** As if the holiday had been known: an hour of N2 on the Friday, and its rest from 08:00 on the first day back. */
async function expectPutRight(desk: ClockDeskApp) {
  expect([(await desk.view()).silence, await done(desk)]).toEqual([null, 1])
  expect(await desk.step('N2')).toMatchObject({ status: 'running', start: at('Fri 15:00'), end: BACK + 5400 })
}

test('after a long silence nothing is taken for done, and the question outlasts other work, closing and a restart', async () => {
  const desk = await afterHoliday()
  const silence = { from: at('Fri 12:00'), to: BACK, orders: 6 }
  expect([(await desk.view()).silence, await done(desk)]).toEqual([silence, 0])
  await desk.assign(timed('N7', { A: 10 }))
  await desk.close()
  goTo(desk, BACK + 600)
  await desk.restart()
  expect((await desk.view()).silence).toEqual(silence)
})

test('work that ran as planned gets the times of the plan, and an order entered since does not', async () => {
  const desk = await afterHoliday()
  await desk.assign(timed('N7', { A: 10 }))
  goTo(desk, BACK + 60)
  await desk.act('clock.answerSilence', { ran: true })
  expect([(await desk.view()).silence, await done(desk)]).toEqual([null, 6])
  expect(await desk.step('N6')).toMatchObject({ end: at('Next 14:00') + 86_400, assumed: { end: true } })
  expect((await desk.step('N7')).start).toBeGreaterThanOrEqual(BACK)
  await desk.undo()
  expect([(await desk.view()).silence?.orders, await done(desk)]).toEqual([6, 0])
})

test('a report made since the silence outranks the answer', async () => {
  const desk = await afterHoliday()
  await desk.on('clock.start', 'N4')
  await desk.act('clock.answerSilence', { ran: true })
  expect(await desk.step('N4')).toMatchObject({ status: 'running', start: BACK })
  expect(await done(desk)).toBe(5)
})

test('where the shop stood still, the work goes on from the day back', async () => {
  const desk = await afterHoliday()
  await desk.act('clock.answerSilence', { ran: false })
  goTo(desk, BACK + 4 * 3600)
  expect([(await desk.view()).silence, (await desk.step('N1')).end]).toEqual([null, BACK + 3 * 3600])
  await expect(desk.act('clock.answerSilence', { ran: true })).rejects.toThrow('needs no answer')
})

test.each(['at once', 'after other work', 'after a wrong answer'])(
  'a holiday entered %s puts it right',
  async (when) => {
    for (const way of ['shifts', 'downtime']) {
      const desk = await afterHoliday()
      if (when === 'after other work') await desk.on('clock.pin', 'N6', { pinned: true })
      if (when === 'after a wrong answer') await desk.act('clock.answerSilence', { ran: true })
      if (way === 'shifts') desk.configure({ shifts: [...DAY_SHIFT, ...HOLIDAY] })
      else await desk.act('clock.down', { machine: 'A', from: at('Sat 00:00'), to: BACK - 6 * 3600 })
      await expectPutRight(desk)
    }
  },
)

test('a long weekend is no long silence, with shifts or without', async () => {
  for (const shifts of [DAY_SHIFT, []]) {
    const desk = await friday({ shifts })
    goTo(desk, at('Next 11:00') + 86_400)
    expect((await desk.view()).silence).toBeNull()
    expect(await done(desk)).toBeGreaterThan(4)
  }
})

test('on a controlled clock one long jump is a silence, and many ordinary days are not', async () => {
  const [jumping, playing] = [
    await friday(undefined, { controlled: true }),
    await friday(undefined, { controlled: true }),
  ]
  await jumping.act('clock.setTime', { to: BACK })
  expect([(await jumping.view()).silence?.to, await done(jumping)]).toEqual([BACK, 0])
  jumping.configure({ shifts: [...DAY_SHIFT, ...HOLIDAY] })
  await expectPutRight(jumping)

  for (let day = 0; day < 8; day++) await playing.act('clock.setTime', { minutes: 1440 })
  expect([(await playing.view()).silence, await done(playing)]).toEqual([null, 6])
})
