import { expect, test } from 'vitest'
import { at, clockDesk } from '../../../support/shop-desk'
import { lines } from '../../../support/exports'

const HEAD = 'job,quantity,due,A\n'
const FIRST = `${HEAD}N1,10,2026-03-02 09:00,60\nN2,10,2026-03-02 12:00,60\nN3,10,2026-03-02 14:00,60`

async function loaded() {
  const desk = await clockDesk(['A'])
  await desk.load(FIRST)
  await desk.assignQueue()
  desk.setTime('08:30')
  return desk
}

test('loading the same export again changes nothing', async () => {
  const desk = await loaded()
  const before = await desk.view()
  expect(await desk.load(FIRST)).toMatchObject({
    same: 3,
    added: { count: 0 },
    changed: { count: 0 },
    gone: { count: 0 },
  })
  expect(await desk.view()).toEqual(before)
})

test('a later export updates orders by id, keeps what has started, and lists what is gone', async () => {
  const desk = await loaded()
  const report = await desk.load(
    `${HEAD}N1,20,2026-03-02 09:00,120\nn2,5,2026-03-02 12:00,30\nN4,10,2026-03-02 14:00,60`,
  )
  expect(report).toMatchObject({
    added: { first: ['N4'] },
    changed: { first: [{ id: 'n2', what: 'quantity from 10 to 5' }] },
    kept: { first: [{ id: 'N1', what: 'N1 has started, so quantity from 10 to 20 was not applied.' }] },
    gone: { first: [{ id: 'N3', started: false }] },
  })
  expect((await desk.lanes()).A).toEqual(['N1 08:00-09:00?', 'N2 09:00-09:30', 'N3 09:30-10:30'])
  expect((await desk.call('log.entries', {})).entries[0].via).toBe('file')
  await desk.undo()
  expect(await desk.order('N2')).toMatchObject({ quantity: 10 })
})

test('pasted rows say nothing of the orders that they lack', async () => {
  const desk = await loaded()
  expect((await desk.load(`${HEAD}N9,1,,5`, { partial: true })).gone.count).toBe(0)
  expect((await desk.load(FIRST)).gone.count).toBe(0)
})

test('an order that left with a closed day does not come back with the next export', async () => {
  const desk = await loaded()
  desk.setTime('09:30')
  await desk.close()
  expect(await desk.load(FIRST)).toMatchObject({
    added: { count: 0 },
    kept: { first: [{ id: 'N1' }] },
    same: 2,
  })
})

test('a log of finished work closes its jobs, once', async () => {
  const desk = await loaded()
  desk.setTime('10:00')
  const log =
    'job,type,machine,start,end\nN1,Box,A,2026-03-02 08:05,2026-03-02 09:20\nX9,Box,A,2026-03-02 07:00,2026-03-02 07:20'
  expect(await desk.load(log)).toMatchObject({ finished: 1, unmatched: 1, gone: { count: 0 } })
  expect(await desk.load(log)).toMatchObject({ finished: 0, same: 1 })
  expect(await desk.step('N1')).toMatchObject({
    start: at('08:05'),
    end: at('09:20'),
    assumed: { start: false, end: false },
  })
  await expect(desk.load(log.replace('N1', 'X8'))).rejects.toThrow('none of its jobs is on the floor')
})

test('a long file goes in several writes, and is undone as one step', async () => {
  const desk = await clockDesk(['A'])
  await desk.load(['job,A', ...Array.from({ length: 600 }, (_, n) => `N${n},5`)].join('\n'))
  expect(await desk.undo()).toBe('600 jobs added to the queue')
  expect((await desk.view()).queue.count).toBe(0)
})

test('a step waits for its own arrival and its material, and a later export can change that', async () => {
  const desk = await clockDesk(['A', 'B'])
  const file = (earliest: string) =>
    lines(
      'order,step,arrival,earliest,A,B',
      'X,10,2026-03-02 08:00,,30,',
      `X,20,2026-03-02 12:00,${earliest},,30`,
    )
  await desk.load(file(''), { choices: { layout: 'matrix' } })
  await desk.assignQueue()
  expect((await desk.lanes()).B).toEqual(['X/20 12:00-12:30'])
  await desk.load(file('2026-03-02 14:00'), { choices: { layout: 'matrix' } })
  expect((await desk.lanes()).B).toEqual(['X/20 14:00-14:30'])
  await desk.on('clock.changeOrder', 'X/10', { due: at('10:00') })
  expect((await desk.order('X')).risk?.cause).toMatch(/X\/20 waits for its material until .*(14|2):00/)
})
