import { expect, test } from 'vitest'
import { connectedShop } from '../../../support/erp'

const BOX = { type: 'Box', quantity: 60 }
const minutesBetween = (from: string, to: string) => (Date.parse(to) - Date.parse(from)) / 60_000

test('a recommendation, the order itself and the list all give the same promise', async () => {
  const { api } = await connectedShop()
  const order = { ...BOX, due: '2026-03-02T11:15:00' }
  const { ready, likely, promise, chance, basis } = await api('POST', '/recommendation', order)
  expect(basis).toBe('unchecked')
  expect(Math.abs(minutesBetween(ready, likely))).toBeLessThan(15)
  expect(minutesBetween(ready, promise)).toBeGreaterThan(30)
  expect(chance).toBeGreaterThan(0.5)
  expect(chance).toBeLessThan(0.9)
  expect(await api('POST', '/jobs', { id: 'B1', ...order, assign: true })).toMatchObject({ promise, chance })
  expect(await api('GET', '/jobs')).toMatchObject({ jobs: [{ likely, promise, chance }] })
})

test('a promise becomes the due time once, and later orders respect it', async () => {
  const { api, app } = await connectedShop()
  const first = await api('POST', '/jobs', { id: 'B1', type: 'Box', quantity: 240, promise: true })
  expect(first).toMatchObject({ code: 201, status: 'waiting', due: first.promise, late: 0 })
  for (const id of ['B2', 'B3', 'B4', 'B5']) await api('POST', '/jobs', { id, ...BOX, promise: true })
  app.clock.now = new Date('2026-03-02T08:30:00Z')
  const again = await api('POST', '/jobs', { id: 'B1', type: 'Box', quantity: 240, promise: true })
  expect(again).toMatchObject({ outcome: 'same', due: first.due, promise: first.promise })
  const { jobs } = await api('GET', '/jobs')
  expect(jobs.map(({ late }) => late)).toEqual([0, 0, 0, 0, 0])
})

test('an order that is placed already can be given its promise', async () => {
  const { api } = await connectedShop()
  const { promise } = await api('POST', '/jobs', { id: 'B1', ...BOX, assign: true })
  expect(await api('PATCH', '/jobs/B1', { promise: true })).toMatchObject({
    outcome: 'changed',
    due: promise,
  })
  expect(await api('PATCH', '/jobs/B1', { promise: true })).toMatchObject({
    outcome: 'same',
    due: promise,
    promise,
  })
  await api('PATCH', '/jobs/B1', { due: '2026-03-09' })
  expect(await api('PATCH', '/jobs/B1', { promise: true })).toMatchObject({ outcome: 'changed' })
})

test('the queue counts against a promise', async () => {
  const { api } = await connectedShop()
  // An order that can start at once would be ahead of the queue anyway.
  await api('POST', '/jobs', { id: 'B1', ...BOX, assign: true, due: '2026-03-02T11:00:00' })
  const alone = await api('POST', '/recommendation', { ...BOX, promise: true })
  for (const id of ['R1', 'R2', 'R3'])
    await api('POST', '/jobs', { id, ...BOX, priority: 9, due: '2026-03-02T09:30:00' })
  const behind = await api('POST', '/recommendation', { ...BOX, promise: true })
  expect(minutesBetween(alone.promise, behind.promise)).toBeGreaterThan(150)
})

test('nothing is promised for an order that cannot be finished', async () => {
  const { api } = await connectedShop()
  await api('POST', '/downtime', { machine: 'Saw' })
  const answer = await api('POST', '/jobs', { id: 'B1', ...BOX, promise: true })
  expect(answer.warnings).toContain('It cannot be finished as things stand, so nothing was promised.')
  expect([answer.due, answer.promise]).toEqual([undefined, undefined])
})

test.each([
  [true, { due: '2026-03-04' }, 'not both'],
  [true, { assign: false }, 'Leave "assign" out'],
  [false, {}, 'Switch it on'],
])(
  'a promise that cannot be given is refused, and no order is added (%s, %j)',
  async (clock, more, remedy) => {
    const { api, orders } = await connectedShop({ clock })
    expect(await api('POST', '/jobs', { id: 'B1', ...BOX, promise: true, ...more })).toMatchObject({
      code: 400,
      error: { field: 'promise', remedy: expect.stringContaining(remedy) },
    })
    expect(await orders()).toEqual([])
  },
)
