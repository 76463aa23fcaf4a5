import { expect, test } from 'vitest'
import { lines } from '../../../support/exports'
import { testPlanner } from '../../../support/planner'
import { bring, look } from '../data/past'

const RATES = lines(
  'product,step,machine,pieces per hour',
  'Box,10,Printer,600',
  'Box,10,Press,300',
  'Box,20,Gluer,200',
)

test('a job that was booked over two days shows once, with all its time, unless the rows are kept apart', async () => {
  const app = await testPlanner()
  const log = lines(
    'order,product,machine,start,end,quantity,operator',
    'A1,Cap,Press,2026-01-05 22:00,2026-01-05 23:30,90,Red',
    'A1,Cap,Press,2026-01-06 06:00,2026-01-06 06:40,40,Blue',
    'A2,Lid,Press,2026-01-06 07:00,2026-01-06 08:00,10,Blue',
  )
  const joined = await look(app, log)
  expect(joined.effect.lines).toMatchObject([
    { id: 'A1', day: '2026-01-05', amount: 130, quantity: 130, bookings: 2 },
    { id: 'A2', day: '2026-01-06' },
  ])
  expect(joined.unusedColumns).toContain('operator')
  expect(joined.notes).not.toContain(joined.unusedColumns)
  expect((await look(app, log, { choices: { bookings: 'apart' } })).effect.lines).toHaveLength(3)
})

test('rates are spelled out both as a speed and as a time, with their routes', async () => {
  const { explanation } = await look(await testPlanner(), RATES)
  expect(explanation.sentences.join(' ')).toMatch(
    /1 type on 3 machines.*600 of "Box" an hour, which is 6 s each/,
  )
  expect(explanation.samples[0].steps.map(({ machine }) => machine)).toEqual(['Printer or Press', 'Gluer'])
})

test('a list in the place of a machine is pointed out, and so are machines that the shop lacks', async () => {
  const app = await testPlanner()
  await bring(app, RATES)
  const { explanation, effect } = await look(
    app,
    lines('product,machine,pieces per hour', 'Lid,Press,60', 'Cap,Press/Printer,90'),
  )
  expect(explanation.sentences.at(-1)).toContain('"Press/Printer" looks like a list')
  expect(effect.newMachines).toEqual(['Press/Printer'])
})

test('open orders show their routes and times, and how many are overdue or yet to arrive', async () => {
  const app = await testPlanner()
  await bring(app, RATES)
  const { explanation, effect } = await look(
    app,
    lines(
      'order,type,quantity,arrival,due,priority',
      'A,Box,100,2026-02-20,2026-03-01,1',
      'B,Box,100,2026-02-20,2026-03-02,3',
      'C,Box,100,2026-03-03,2026-03-09,2',
    ),
  )
  expect(explanation.sentences.join(' ')).toMatch(
    /3 open orders of 1 type.* 6 jobs.* 1 order is overdue.* 1 order has yet to arrive/,
  )
  expect(explanation.samples[0].steps.map(({ minutes }) => minutes)).toEqual([10, 30])
  expect(explanation.doubts).toMatchObject([{ about: 'priorities', value: 'larger-first' }])
  expect(effect.lines[0].options.shown).toContainEqual({ name: 'Press', amount: 20 })
})

test('shifts and changeovers are summed up', async () => {
  const app = await testPlanner()
  const said = async (...rows) => (await look(app, lines(...rows))).explanation.sentences[0]
  expect(await said('days,from,to', 'Mon-Fri,06:00,14:00', '2026-12-24,06:00,10:00', '2026-12-25,,')).toBe(
    'It holds 1 weekly shift, 1 date with hours of its own and 1 closed date.',
  )
  expect(await said('from,to,minutes', 'White,Black,5', 'Black,White,40')).toBe(
    'It holds 2 changeovers of 5 min to 40 min, for 2 families.',
  )
})
