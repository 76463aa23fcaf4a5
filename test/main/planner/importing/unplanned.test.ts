import { expect, test } from 'vitest'
import { jobsOf } from '../../../../core/problem/day'
import { readWholeHistory } from '../../../../main/planner/data/history'
import { shopSettings } from '../../../../main/planner/data/shop-settings'
import { packBatch, unpackBatch } from '../../../../main/planner/data/batches/batch'
import { readArrivals } from '../../../../main/planner/importing/arrivals'
import { at, clockDesk } from '../../../support/shop-desk'
import { connectedShop, csv } from '../../../support/erp'
import { testPlanner } from '../../../support/planner'
import { contentOf } from '../../../support/reading'
import { bring, look } from '../data/past'

const JOBS = csv(
  'order,step,quantity,machine,load,needs,wait,transfer,after,earliest',
  'N,10,9,A,20,Ann,,3,,2026-03-02 10:00',
  'N,10,9,A,30,Bo,,3,,',
  'N,20,9,,,,600,,,',
  'N,30,9,B,15,,,,10;20,',
)
const TOLD = /does not plan by .* yet.*"loadline plan" does/

test('jobs keep their earliest time, lose the other rules, and take the longest time on a machine', async () => {
  const app = await testPlanner()
  const { jobs, warnings } = await readArrivals(app.context, app.upload('jobs.csv', JOBS))
  const on = (machine, load) => [{ amounts: [{ machine, load }] }]
  expect(jobs).toEqual([
    { id: 'N/10', order: 'N', step: 10, quantity: 9, earliest: at('10:00'), options: on('A', 30) },
    { id: 'N/30', order: 'N', step: 30, quantity: 9, options: on('B', 15) },
  ])
  expect(warnings).toEqual([
    expect.stringMatching(/"needs", "wait", "transfer" and "after".*1 step.*longest/),
  ])
})

test('the desk says so as it loads a file, and still has the earliest time after a restart', async () => {
  const desk = await clockDesk()
  expect(await desk.load(JOBS)).toMatchObject({ warnings: [expect.stringMatching(TOLD)], isPartlyUsed: true })
  await desk.restart()
  const stored = JSON.stringify(desk.context.store.all('SELECT * FROM desk_jobs'))
  expect(stored).toContain(String(at('10:00')))
  expect(stored).not.toMatch(/needs|transfer/)
})

test('the watched folder says so', async () => {
  const { drop } = await connectedShop({ clock: true })
  const { files } = await drop('orders.csv', csv('job,type,quantity,needs', 'A1,Bracket,30,Ann'))
  expect(files).toMatchObject([{ summary: '1 added', notes: [expect.stringMatching(TOLD)] }])
})

test.each([
  ['machine,count,needs\nBench,2,Ann', '"count" and "needs"'],
  ['machine,days,from,to,count\nBench,Mon,06:00,14:00,2', '"count"'],
  ['type,step,machine,min/pc,Wait Time (h)\nCog,10,Saw,1,\nCog,20,,,4\nCog,30,Mill,1,', '"Wait Time (h)"'],
  ['day,job,type,machine,load,after\n2026-03-02,K,Cog,Saw,5,-', '"after"'],
  ['job,Saw,wait\nK,,60\nL,5,', '"wait"'],
])('the Import screen says so, and stores none of it: %s', async (text, named) => {
  const app = await testPlanner()
  expect((await look(app, text)).unplanned).toContain(`does not plan by ${named} yet`)
  await bring(app, text)
  const { machines, runTimes } = readWholeHistory(app.context.store)
  expect(machines.map(({ name }) => name)).not.toContain('')
  expect(JSON.stringify([machines, runTimes, shopSettings(app.context.store)])).not.toMatch(
    /"(count|needs|wait|after)"/,
  )
})

test('a shift in which nobody is there is closed', async () => {
  const app = await testPlanner()
  const { effect } = await look(app, 'machine,days,from,to,count\nBench,Mon,06:00,14:00,0')
  expect(effect.shown.rows).toEqual([{ machine: 'Bench', days: [0], hours: null }])
})

test('a list of resources is refused, with the way to use it', async () => {
  await expect(bring(await testPlanner(), 'resource,count\nFitter,2')).rejects.toThrow(TOLD)
})

test('a file whose rules are empty raises nothing, and the fields that do nothing are not offered', async () => {
  const { unplanned, mapping } = await look(await testPlanner(), 'job,Saw,needs\nK,5,')
  expect(unplanned).toBeUndefined()
  expect(mapping.map(({ field }) => field).slice(-2)).toEqual(['earliest', 'needs'])
})

test('a past day keeps its earliest times', () => {
  const [day] = contentOf('job,Saw,earliest\nK,5,2026-03-02 10:00').days
  const back = unpackBatch(packBatch({ kind: 'options', day, named: true }), '')
  expect([...jobsOf(back.day)][0].earliest).toBe(at('10:00'))
})
