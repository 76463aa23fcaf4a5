import { request } from 'node:http'
import { describe, expect, test } from 'vitest'
import { LARGEST_REQUEST } from '../../../../main/planner/service/planner'
import { connectedShop, csv, TOKEN } from '../../../support/erp'

const A1 = { id: 'A1', type: 'Bracket', quantity: 30 }

describe.each([true, false])('with clock: %s', (clock) => {
  test('an order comes back as it was given, and a repeat adds nothing', async () => {
    const { api } = await connectedShop({ clock })
    const given = {
      id: 'WH/MO/7 ü',
      type: 'bracket',
      quantity: 2.5,
      due: '2026-03-04',
      priority: 3,
      assign: false,
    }
    const replies = await Promise.all([1, 2, 3].map(() => api('POST', '/jobs', given)))
    expect(replies.map(({ code, outcome }) => `${code} ${outcome}`).sort()).toEqual([
      '200 same',
      '200 same',
      '201 added',
    ])
    expect(await api('GET', '/jobs')).toMatchObject({ jobs: [{ ...given, status: 'queued' }] })
    expect(await api('GET', `/jobs/${encodeURIComponent(given.id)}`)).toMatchObject(given)
    expect(replies[0].warnings).toHaveLength(clock ? 0 : 1)
  })

  test('an order is changed, assigned, finished and cancelled, and the log says by which way', async () => {
    const { api, orders } = await connectedShop({ clock })
    await api('POST', '/jobs', { ...A1, due: '2026-03-04', priority: 2 })
    expect(await api('PATCH', '/jobs/a1', { assign: true, due: null })).toMatchObject({
      machine: 'Mill',
      priority: 2,
    })
    const changed = await api('POST', '/jobs', { ...A1, quantity: 45 })
    expect(changed).toMatchObject({
      code: 200,
      outcome: 'changed',
      priority: 2,
      steps: [{ machine: 'Mill', minutes: 45 }],
    })
    expect(changed).not.toHaveProperty('due')
    await api('POST', '/jobs', { id: 'B1', type: 'Box', quantity: 5 })
    await api('POST', '/jobs', { ...A1, id: 'C1' })
    for (const outcome of ['changed', 'same']) {
      expect(await api('POST', '/jobs/B1/finish')).toMatchObject({
        outcome,
        steps: [{ status: 'done' }, { status: 'done' }],
      })
      expect(await api('DELETE', '/jobs/C1?reason=Withdrawn')).toMatchObject({ outcome, status: 'cancelled' })
    }
    expect(await orders()).toEqual(['A1 45 waiting', 'B1 5 done'])
    expect(await api('DELETE', '/jobs/B1')).toMatchObject({
      code: 409,
      error: { cause: 'B1 is already done.' },
    })
    expect(await api('POST', '/jobs', { ...A1, id: 'C1' })).toMatchObject({ code: 201 })

    const { events } = await api('GET', '/log')
    expect(new Set(events.map(({ via }) => via))).toEqual(new Set(['api']))
    expect(events).toContainEqual(
      expect.objectContaining({ kind: 'cancelled', job: 'C1', reason: 'Withdrawn' }),
    )
    const first = await api('GET', '/log?limit=3')
    expect([...first.events, ...(await api('GET', `/log?after=${first.next}`)).events]).toEqual(events)
  })

  test('a repeat does not bring back an order whose day is closed', async () => {
    const { api, orders, closeDay } = await connectedShop({ clock })
    await api('POST', '/jobs', { ...A1, assign: true })
    await api('POST', '/jobs/A1/finish')
    await closeDay()
    expect(await api('POST', '/jobs', A1)).toMatchObject({ code: 200, outcome: 'same', status: 'closed' })
    expect(await orders()).toEqual([])
  })

  test('a recommendation avoids a machine that is down, and changes nothing', async () => {
    const { api, orders } = await connectedShop({ clock })
    const ask = () => api('POST', '/recommendation', { type: 'Bracket', quantity: 30 })
    expect((await ask()).machine).toBe('Mill')
    for (const outcome of ['changed', 'same'])
      expect(await api('POST', '/downtime', { machine: 'mill' })).toMatchObject({ outcome })
    expect((await api('GET', '/plan')).machines).toContainEqual({ machine: 'Mill', down: true, jobs: [] })
    const { machine, ready } = await ask()
    expect([machine, ready]).toEqual(['Lathe', clock ? '2026-03-02T10:00:00+01:00' : undefined])
    for (const outcome of ['changed', 'same'])
      expect(await api('POST', '/downtime/end', { machine: 'Mill' })).toMatchObject({ outcome })
    expect([(await ask()).machine, await orders()]).toEqual(['Mill', []])
  })
})

test("times with an offset are put on the shop's clock, and reports move the plan", async () => {
  const { api, app } = await connectedShop()
  const due = '2026-03-02T03:20:00-05:00'
  expect(await api('POST', '/jobs', { ...A1, due, assign: true })).toMatchObject({ due, late: 10 })
  app.clock.now = new Date('2026-03-02T08:20:00Z')
  const started = await api('POST', '/jobs/A1/start', { at: '2026-03-02T08:15:00Z' })
  expect(started).toMatchObject({ ready: '2026-03-02T09:45:00+01:00', late: 25, steps: [{ assumed: false }] })
  expect(await api('POST', '/jobs/A1/finish', { at: '2026-03-02 11:00' })).toMatchObject({ code: 409 })
})

test('a repeat leaves what a person has changed since', async () => {
  const { api, app } = await connectedShop()
  await api('POST', '/jobs', { ...A1, due: '2026-03-04' })
  await app.call('clock.changeOrder', { request: 'r', job: 1, due: Date.parse('2026-03-06T12:00Z') / 1000 })
  expect(await api('POST', '/jobs', { ...A1, due: '2026-03-04' })).toMatchObject({
    due: '2026-03-06T12:00:00+01:00',
  })
})

test('without a clock, what needs one is refused with the remedy', async () => {
  const { api } = await connectedShop({ clock: false })
  await api('POST', '/jobs', { ...A1, assign: true })
  const refusal = { code: 409, error: { remedy: expect.stringContaining('Switch the clock on') } }
  expect(await api('POST', '/jobs/A1/start')).toMatchObject(refusal)
  expect(await api('POST', '/downtime', { machine: 'Mill', to: '2026-03-02T12:00' })).toMatchObject(refusal)
})

test('an error names the field and the remedy, and nothing is stored', async () => {
  const { api, orders } = await connectedShop()
  const cases: [unknown, string | undefined, string][] = [
    [{ ...A1, quantity: undefined }, 'quantity', '"quantity" is missing. Give a number above 0'],
    [{ ...A1, quantity: '30' }, 'quantity', 'without quotes'],
    [{ ...A1, quantity: -1 }, 'quantity', 'above 0'],
    [{ ...A1, id: ' ' }, 'id', 'Give text'],
    [{ ...A1, due: '2026-02-30' }, 'due', 'Give a date'],
    [{ ...A1, due: '3/2/2026' }, 'due', 'Give a date'],
    [{ ...A1, type: 'Brackett' }, 'type', 'such as "Bracket"'],
    [{ id: 'A1', type: 'Bracket', qty: 3 }, 'qty', 'The fields are: id, type, quantity'],
    [[A1], undefined, 'one object a request'],
    ['{id: 1}', undefined, 'not JSON'],
    [Buffer.from(JSON.stringify({ ...A1, id: 'Ä1' }), 'latin1'), undefined, 'UTF-8'],
  ]
  for (const [body, field, words] of cases) {
    const { code, error } = await api('POST', '/jobs', body)
    expect([code, error.field, error.message]).toEqual([400, field, expect.stringContaining(words)])
  }
  expect(await api('POST', '/downtime', { machine: 'Drill' })).toMatchObject({
    code: 400,
    error: { field: 'machine' },
  })
  const codes = [await api('GET', '/jobs/A1'), await api('GET', '/nothing'), await api('PUT', '/jobs')]
  expect(codes.map(({ code }) => code)).toEqual([404, 404, 405])
  expect(await orders()).toEqual([])
})

test('it wants its token, its own Host and Origin, and a fair size', async () => {
  const { api, host, orders } = await connectedShop()
  const pageSecret = new URL(host.url).pathname.replaceAll('/', '')
  for (const token of ['', 'wrong', TOKEN.slice(0, -1), pageSecret])
    for (const reply of [
      await api('POST', '/jobs', A1, token),
      await api('GET', '/openapi.json', undefined, token),
    ])
      expect(reply.code).toBe(401)

  const statusWith = (headers: object) =>
    new Promise((resolve, reject) => {
      const options = {
        host: '127.0.0.1',
        port: host.port,
        path: '/api/v1/jobs',
        method: 'POST',
        agent: false,
      }
      request({ ...options, headers: { authorization: `Bearer ${TOKEN}`, ...headers } }, (response) =>
        resolve(response.resume().statusCode),
      )
        .on('error', reject)
        .end(JSON.stringify(A1))
    })
  expect(await statusWith({ host: `other.invalid:${host.port}` })).toBe(403)
  expect(await statusWith({ origin: 'http://other.invalid' })).toBe(403)
  expect(await statusWith({ 'content-length': LARGEST_REQUEST + 1 })).toBe(413)
  expect(await orders()).toEqual([])
})

test.each([true, false])(
  'with clock: %s, another type replaces all steps and keeps the rest',
  async (clock) => {
    const { api } = await connectedShop({ clock })
    await api('POST', '/jobs', { ...A1, type: 'Box', priority: 2, assign: true })
    expect(await api('POST', '/jobs', A1)).toMatchObject({
      outcome: 'changed',
      priority: 2,
      steps: [{ machine: 'Mill' }],
    })
  },
)

test('downtime moves all of a long line', async () => {
  const { api, app, drop } = await connectedShop()
  await app.call('erp.setAssign', { assign: true })
  await drop(
    'orders.csv',
    csv('job,type,quantity', ...Array.from({ length: 1000 }, (_, n) => `W${n},Bracket,1`)),
  )
  await api('POST', '/downtime', { machine: 'Mill' })
  expect((await api('GET', '/plan')).machines).toContainEqual({ machine: 'Mill', down: true, jobs: [] })
})

test('the hour that autumn repeats keeps its offset in answers, and is never taken for the hour before', async () => {
  const { api, app } = await connectedShop()
  app.clock.now = new Date('2026-10-25T01:10:00Z')
  const ready = '2026-10-25T02:40:00+01:00'
  expect(await api('POST', '/recommendation', { type: 'Bracket', quantity: 30 })).toMatchObject({ ready })
  expect(await api('POST', '/jobs', { ...A1, assign: true })).toMatchObject({ ready })
  const late = await api('POST', '/jobs/A1/finish', { at: '2026-10-25T02:10:00+01:00' })
  expect(late).toMatchObject({ code: 400, error: { field: 'at' } })
})
