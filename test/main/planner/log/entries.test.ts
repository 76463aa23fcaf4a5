import { describe, expect, it } from 'vitest'
import type { CallInput } from '../../../../main/planner/service/api'
import { testDesk, times } from '../../../support/allocation-desk'

async function twoDays() {
  const desk = await testDesk(['Mill 1', 'Mill 10'])
  await desk.assign(times('Öl-1', { 'Mill 1': 5, 'Mill 10': 9 }))
  await desk.assign(
    times("x'; DROP TABLE events;--", { 'Mill 1': 1, 'Mill 10': 9 }),
    'Mill 10',
    '100% tool_wear',
  )
  await desk.close()
  await desk.assign(times('late', { 'Mill 1': 5, 'Mill 10': 9 }))
  await desk.act('today.move', { job: 3, option: 1 })
  await desk.undo()
  const found = async (filter: CallInput<'log.entries'>['filter']) =>
    (await desk.call('log.entries', { filter })).entries.map(({ id }) => id)
  return Object.assign(desk, { found })
}

describe('the log', () => {
  it('keeps every event, newest first, and marks those that were undone', async () => {
    const desk = await twoDays()
    const { total, entries } = await desk.call('log.entries', {})

    expect(total).toBe(8)
    expect(entries.slice(0, 2)).toMatchObject([
      { what: 'Undone: late moved from Mill 1 to Mill 10', undone: false },
      { kind: 'moved', machine: 'Mill 10', undone: true },
    ])
    expect(entries[5]).toMatchObject({
      at: desk.clock.now.toISOString(),
      machine: 'Mill 10',
      recommended: 'Mill 1',
      overridden: true,
      reason: '100% tool_wear',
      why: 'No machine runs it faster, and it finishes 3 min sooner than on Mill 10.',
    })
    await desk.redo()
    expect((await desk.call('log.entries', { offset: 2, limit: 1 })).entries).toMatchObject([
      { id: 7, undone: false },
    ])
  })

  it('searches and filters, taking the text as text', async () => {
    const { found } = await twoDays()

    expect(await found({ search: 'öL-' })).toEqual([2])
    expect(await found({ search: "'; drop" })).toEqual([3])
    expect(await found({ search: '%' })).toEqual([3])
    expect(await found({ search: 'wear x' })).toEqual([3])
    expect(await found({ search: 'l_1' })).toEqual([])
    expect(await found({ day: 1 })).toEqual([4, 3, 2, 1])
    expect(await found({ machine: 'mill1' })).toEqual([7, 6, 2])
    expect(await found({ group: 'overrides' })).toEqual([7, 3])
    expect(await found({ day: 2, machine: 'Mill 10', group: 'corrections', search: 'late' })).toEqual([7])
  })

  it('finds and shows a renamed machine by its new name', async () => {
    const desk = await twoDays()
    await desk.call('data.editMachine', { id: 2, name: 'Router' })

    expect(await desk.found({ machine: 'Router' })).toEqual([7, 3])
    expect(await desk.found({ search: 'rout' })).toEqual([7, 3])
    expect(await desk.call('log.workLists', { day: 1, machine: 'Router' })).toMatchObject([
      { name: 'Router', jobs: [{ amount: 9 }] },
    ])
    expect(await desk.call('log.workLists', { day: 2 })).toMatchObject([
      { name: 'Mill 1', jobs: [{ id: 'late' }] },
    ])
  })
})
