import { expect, test } from 'vitest'
import { readArrivals } from '../../../../main/planner/importing/arrivals'
import { testPlanner } from '../../../support/planner'
import { bring, look, machineNamed } from '../data/past'

const RATES = 'product,step,machine,pieces per hour\nBox,10,Printer,600\nBox,20,Gluer,300'

async function timed(app, type = 'Box') {
  const { jobs, unknownTypes } = await readArrivals(
    app.context,
    app.upload('new.csv', `job,type,quantity\nN,${type},100`),
  )
  return unknownTypes.length
    ? unknownTypes
    : jobs.map(
        ({
          id,
          options: [
            {
              amounts: [{ machine, load }],
            },
          ],
        }) => `${id} ${machine} ${Math.round(load)}`,
      )
}

test('a shop with only rates can time an order at once', async () => {
  const app = await testPlanner()
  expect((await look(app, RATES)).effect).toMatchObject({
    on: 'rates',
    added: 2,
    lines: [{ step: 10 }, { step: 20 }],
  })
  await bring(app, RATES)
  await app.call('data.editMachine', { id: (await machineNamed(app, 'Gluer')).id, name: 'Folder' })
  expect(await timed(app)).toEqual(['N/10 Printer 10', 'N/20 Folder 20'])
  expect(await bring(app, RATES)).toMatchObject({ id: null, same: 2 })
})

test('later rates lie over earlier ones, until they are undone', async () => {
  const app = await testPlanner()
  const first = await bring(app, RATES)
  const second = await bring(app, RATES.replace('300', '150'))
  expect([second.changed, await timed(app)]).toEqual([1, ['N/10 Printer 10', 'N/20 Gluer 40']])
  await app.call('importing.undo', { id: second.id })
  expect(await timed(app)).toEqual(['N/10 Printer 10', 'N/20 Gluer 20'])
  await app.call('importing.undo', { id: first.id })
  expect([await timed(app), await app.call('data.machines')]).toEqual([['Box'], []])
})

test('a new product follows one like it, but for its own edits', async () => {
  const app = await testPlanner()
  await bring(app, RATES)
  await expect(app.call('data.timeLike', { type: 'Crate', like: 'Bag' })).rejects.toThrow(
    'no run times of "Bag"',
  )
  await app.call('data.timeLike', { type: 'Crate', like: 'Box' })
  await app.call('data.editRunTimes', { type: 'Crate, step 20', edits: [{ machine: 'Gluer', setup: 5 }] })
  expect(await timed(app, 'Crate')).toEqual(['N/10 Printer 10', 'N/20 Gluer 25'])
  expect(await timed(app)).toEqual(['N/10 Printer 10', 'N/20 Gluer 20'])
})

test('orders without ids keep their steps apart from those of an earlier file', async () => {
  const app = await testPlanner()
  await bring(app, RATES)
  const queue = (request: string, rows: string) =>
    app.call('today.queueFile', { request, upload: app.upload('new.csv', `type,quantity\n${rows}`) })
  expect(await queue('first', 'Box,100')).toMatchObject({ added: 2, warnings: [] })
  expect(await queue('second', 'Box,100\nBox,')).toMatchObject({
    added: 4,
    warnings: [expect.stringContaining('quantity is missing')],
  })
  const { entries } = await app.call('log.entries', {})
  expect(new Set(entries.flatMap(({ order }) => order ?? [])).size).toBe(3)
})
