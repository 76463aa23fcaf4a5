import { describe, expect, it } from 'vitest'
import { pickyHistory, testDesk } from '../../../support/allocation-desk'

const matrix = (jobs: number) =>
  ['job,A,B', ...Array.from({ length: jobs }, (_, t) => `q${t},${5 + (t % 7)},${6 + (t % 5)}`)].join('\n')

describe('the queue', () => {
  it('ends the same whether taken one by one or all at once', async () => {
    const desk = await testDesk()
    await desk.importText(pickyHistory())
    await desk.train()
    await desk.queue(matrix(25))
    await desk.assignQueue()
    const { lanes } = await desk.view()
    await desk.undo()

    for (let next; (next = await desk.call('today.proposeNext'));) await desk.act('today.assign', next)
    expect((await desk.view()).lanes).toEqual(lanes)
  })

  it('undoes all rounds of a long queue as one step', async () => {
    const desk = await testDesk()
    await desk.queue(matrix(450))
    await desk.assignQueue()

    expect(await desk.undo()).toBe('450 jobs assigned')
    expect(await desk.view()).toMatchObject({ jobs: 0, queue: { count: 450 } })
  })

  it('doubles nothing when a file is loaded again, and keeps another job with a used id', async () => {
    const desk = await testDesk()
    await desk.queue(matrix(2))
    await desk.act('today.assign', (await desk.call('today.proposeNext'))!)

    expect(await desk.queue(matrix(3))).toMatchObject({ added: 1, known: 2 })
    expect(await desk.queue('job,A,B\nq1,99,99')).toMatchObject({ added: 1, known: 0 })
    expect((await desk.view()).queue.first.map(({ id }) => id)).toEqual(['q1', 'q2', 'q1 (2)'])
  })

  it('asks for the times of unknown types, and gives ids to rows that have none', async () => {
    const desk = await testDesk()
    const orders = 'type,quantity\nGear,2\nGear,2'
    expect(await desk.queue(orders)).toMatchObject({ added: 0, unknownTypes: ['Gear'] })

    await desk.call('data.editRunTimes', { type: 'Gear', edits: [{ machine: 'A', setup: 1, rate: 1 }] })
    await desk.queue(orders)
    await desk.queue(orders)
    expect((await desk.view()).queue.first.map(({ id }) => id)).toEqual(['J1', 'J2', 'J3', 'J4'])
  })

  it('passes over jobs whose machines are down', async () => {
    const desk = await testDesk()
    await desk.queue('job,A,B\nstuck,5,\nfree,5,7')
    await desk.act('today.setDown', { machine: 'A', down: true })

    expect((await desk.call('today.proposeNext'))?.job.id).toBe('free')
    expect(await desk.assignQueue()).toMatchObject({ assigned: 1, blocked: 1 })
    expect((await desk.view()).queue.first).toMatchObject([{ id: 'stuck', blocked: true }])
  })

  it('gives a machine that only the file names the usual capacity', async () => {
    const desk = await testDesk([])
    await desk.call('data.addMachine', { name: 'A', capacity: 480 })

    expect((await desk.queue('job,A,New\n1,5,6')).newMachines).toEqual(['New'])
    expect((await desk.view()).lanes.map(({ capacity }) => capacity)).toEqual([480, 480])
  })

  it('queues nothing from a file with a bad row, and says where it is', async () => {
    const desk = await testDesk()
    await expect(desk.queue('job,A,B\n1,5,6\n2,-5,6')).rejects.toThrow('row 3')
    expect((await desk.view()).queue.count).toBe(0)
  })

  it('leaves a queue alone that has changed since it was shown', async () => {
    const desk = await testDesk()
    await desk.queue(matrix(1))
    const { revision } = await desk.view()
    await desk.queue(matrix(2))

    await expect(desk.act('today.assignQueue', { revision })).rejects.toThrow('has changed')
    await expect(desk.act('today.clearQueue', { revision })).rejects.toThrow('has changed')
    await desk.act('today.clearQueue', { revision: revision + 1 })
    expect((await desk.view()).undo?.what).toBe('2 jobs removed from the queue')
  })
})

describe('a long day', () => {
  const rows = Array.from({ length: 1700 }, (_, job) => `W${job % 1699},${job % 1699 < 900 ? '2,' : ',3'}`)

  it('is queued in several writes that double nothing, and are undone as one', async () => {
    const desk = await testDesk()
    const input = { request: 'once', upload: desk.upload('long.csv', ['job,A,B', ...rows].join('\n')) }
    for (let tries = 0; tries < 2; tries++)
      expect(await desk.call('today.queueFile', input)).toMatchObject({ added: 1700, known: 0 })
    expect((await desk.view()).queue.count).toBe(1700)
    expect(await desk.undo()).toBe('1,700 jobs added to the queue')
  })

  it('has brief lanes with the same loads, and what is in focus in full', async () => {
    const desk = await testDesk()
    await desk.queue(['job,A,B', ...rows].join('\n'))
    await desk.assignQueue()
    const [full, brief] = [
      await desk.view(),
      await desk.call('today.view', { focus: { machine: 'B', search: 'w777' } }),
    ]
    const [a] = brief.lanes
    expect(brief.lanes[1]).toEqual(full.lanes[1])
    expect(a.jobs.length).toBeLessThan(full.lanes[0].jobs.length / 2)
    expect(a.jobs.reduce((sum, { amount }) => sum + amount, 0)).toBe(a.amount)
    expect(a.jobs.reduce((sum, { count = 1 }) => sum + count, 0)).toBe(901)
    expect(a.jobs.map(({ id }) => id)).toEqual(expect.arrayContaining(['W0', 'W777']))
  })
})
