import { expect, test } from 'vitest'
import { clockDesk, DAY_SHIFT, timed } from '../../../../support/shop-desk'
import { testPlanner } from '../../../../support/planner'

async function merge(app, gone: string, kept: string) {
  const machines = await app.call('data.machines')
  const [id, into] = [gone, kept].map((name) => machines.find((machine) => machine.name === name).id)
  await app.call('data.mergeMachines', { id, into })
}

test('two spellings in a log become one machine, timed from the rows of both, after a backup', async () => {
  const app = await testPlanner()
  const rows = [1, 2, 3, 4, 5, 6].map((n) => `2026-02-02,J${n},Gear,${n % 2 ? 'Mill' : 'CNC-4'},30`)
  const upload = app.upload('log.csv', ['day,job,type,machine,load', ...rows].join('\n'))
  await app.call('importing.import', { upload, choices: { layout: 'log', columns: { type: 'type' } } })
  await merge(app, 'CNC-4', 'Mill')
  expect(await app.call('data.machines')).toMatchObject([{ name: 'Mill', formerNames: ['CNC-4'] }])
  expect((await app.call('data.typeTimes', { type: 'Gear' })).cells).toMatchObject([
    { machine: 'Mill', rows: 6 },
  ])

  const [backup] = await app.call('workspace.backups')
  expect(backup.reason).toBe('merge')
  await app.call('workspace.restore', {
    workspace: (await app.call('workspace.state')).open!.id,
    backup: backup.id,
  })
  expect(await app.call('data.machines')).toHaveLength(2)
})

test('where both have a setting the kept one’s holds, and the rest is taken along', async () => {
  const app = await clockDesk(['Old', 'New'])
  const rates = 'type,machine,pieces per hour\nGear,New,60\nGear,Old,30\nPin,Old,20\n'
  const { id } = await app.call('importing.import', { upload: app.upload('rates.csv', rates) })
  await app.call('data.setWeek', { machines: ['New'], shifts: DAY_SHIFT })
  await app.call('data.setWeek', { machines: ['Old'], shifts: [{ days: [5], hours: { from: 0, to: 60 } }] })
  await app.call('data.setDates', { machines: ['Old'], first: '2026-04-03', last: '2026-04-03', hours: [] })
  await app.call('data.setChangeover', { machine: 'Old', minutes: 9 })
  await merge(app, 'Old', 'New')

  expect(await app.call('data.shifts')).toMatchObject({
    machines: [{ name: 'New', own: DAY_SHIFT }],
    otherDays: [{ machine: 'New' }],
  })
  expect((await app.call('data.changeovers')).rows).toEqual([{ machine: 'New', minutes: 9 }])
  const rateOf = async (type) => (await app.call('data.typeTimes', { type })).cells[0].timing?.rate
  expect([await rateOf('Gear'), await rateOf('Pin')]).toEqual([1, 3])
  await app.call('importing.undo', { id: id! })
  expect(await app.call('data.machines')).toMatchObject([{ name: 'New', formerNames: ['Old'] }])
})

test('on the clock, today’s jobs of both stand in one line, also after a restart', async () => {
  const app = await clockDesk()
  for (const [id, machine] of [
    ['1', 'A'],
    ['2', 'A'],
    ['3', 'B'],
    ['4', 'B'],
  ])
    await app.assign(timed(id, { [machine]: 30 }))
  await app.act('clock.loadFile', { upload: app.upload('more.csv', 'job,A,B\n5,20,10\n') })
  app.setTime('08:10')
  await merge(app, 'B', 'A')
  await app.assignQueue()
  const lanes = await app.lanes()
  expect(Object.keys(lanes)).toEqual(['A'])
  expect(lanes.A.map((block) => block[0]).sort()).toEqual(['1', '2', '3', '4', '5'])
  const [{ blocks }] = (await app.timeline()).rows
  blocks.slice(1).forEach(({ from }, at) => expect(from).toBe(blocks[at].to))
  await app.restart()
  expect(await app.lanes()).toEqual(lanes)
})

test('without the clock, the loads add up, the model goes on serving, and the days train again', async () => {
  const app = await testPlanner()
  const days = ['2026-02-02', '2026-02-03']
  const rows = days.flatMap((day) => [1, 2, 3, 4].map((n) => `${day},J${n},${10 + n},${14 - n},20`))
  await app.call('importing.import', {
    upload: app.upload('past.csv', ['day,job,A,B,C', ...rows].join('\n')),
  })
  await app.call('training.train', { days, objective: 'makespan' })
  const assign = async (id: string, minutes: Record<string, number>) => {
    const entry = timed(id, minutes)
    await app.call('today.assign', {
      request: id,
      entry,
      token: (await app.call('today.propose', entry)).token,
    })
  }
  await assign('1', { A: 10 })
  await assign('2', { B: 15 })
  await merge(app, 'A', 'B')
  await assign('3', { B: 5 })
  expect(await app.call('today.view')).toMatchObject({
    model: 1,
    value: 30,
    lanes: [{ name: 'B' }, { name: 'C' }],
  })
  const id = await app.call('training.train', { days, objective: 'makespan' })
  expect((await app.call('training.model', { id })).summary.machines.toSorted()).toEqual(['B', 'C'])
})

test('a machine is not merged with itself, or with one that has gone', async () => {
  const app = await clockDesk()
  await expect(app.call('data.mergeMachines', { id: 1, into: 1 })).rejects.toThrow('with itself')
  await expect(app.call('data.mergeMachines', { id: 9, into: 1 })).rejects.toThrow('no longer in the list')
})
