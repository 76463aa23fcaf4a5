import { expect, test } from 'vitest'
import { readArrivals } from '../../../../main/planner/importing/arrivals'
import { lines, LINKS_CSV, logCsv } from '../../../support/exports'
import { testPlanner } from '../../../support/planner'
import { bring, machineNamed } from '../data/past'

const arrivals = (app, content: string) => readArrivals(app.context, app.upload('new.csv', content))

test('orders are timed from the table, once every type is known', async () => {
  const app = await testPlanner()
  await bring(app, logCsv(1, 10))
  const orders = lines('order,type,quantity', 'N1,shaft,10', 'N2,Gear,4')
  expect(await arrivals(app, orders)).toEqual({ jobs: [], named: true, unknownTypes: ['Gear'], warnings: [] })

  await app.call('data.editRunTimes', { type: 'Gear', edits: [{ machine: 'Mill', setup: 1, rate: 2 }] })
  expect((await arrivals(app, orders)).jobs.map(({ options }) => options[0].amounts)).toEqual([
    [{ machine: 'Lathe', load: expect.closeTo(35, 0) }],
    [{ machine: 'Mill', load: 9 }],
  ])
})

test("a file that uses a machine's former name gives jobs for the present one", async () => {
  const app = await testPlanner()
  await app.call('data.addMachine', { name: 'Mill' })
  await app.call('data.editMachine', { id: (await machineNamed(app, 'Mill')).id, name: 'Big mill' })
  const { jobs, named } = await arrivals(app, lines('Mill,Lathe', '1.5,2'))
  expect(named).toBe(false)
  expect(jobs[0].options.map(({ amounts }) => amounts[0].machine)).toEqual(['Big mill', 'Lathe'])
})

test.each([
  [lines('from,to,amount', 'A,C,1', 'C,A,1'), /row 3.*No path/],
  [LINKS_CSV, /list of links/],
])('what cannot arrive is refused (%#)', async (file, reason) => {
  const app = await testPlanner({ kind: 'network' })
  await bring(app, LINKS_CSV)
  await expect(arrivals(app, file)).rejects.toThrow(reason)
})
