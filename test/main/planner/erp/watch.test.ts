import { appendFileSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test, vi } from 'vitest'
import { writeXlsx } from '../../../../main/files/write-table'
import { endingOf } from '../../../../main/planner/erp/watch/ending'
import { connectedShop, csv } from '../../../support/erp'

/** Only Windows keeps a reader out of a file that is open, so its refusal is played here. */
const held = vi.hoisted(() => ({ now: false }))
vi.mock('node:fs/promises', async (original) => {
  const real = await original<typeof import('node:fs/promises')>()
  const busy = Object.assign(new Error('busy'), { code: 'EBUSY' })
  return { ...real, readFile: (path: string) => (held.now ? Promise.reject(busy) : real.readFile(path)) }
})

const HEADER = 'job,type,quantity'
const ORDERS = csv(HEADER, 'A1,Bracket,30', 'B1,Box,5')
const REPORT = csv('job,type,quantity,machine,minutes', 'A1,Bracket,30,Lathe,50')

describe.each([true, false])('with clock: %s', (clock) => {
  test('orders are added and updated by id, closed by reports, and the files stay as they are', async () => {
    const { drop, orders, watch, api } = await connectedShop({ clock })
    expect((await drop('orders.csv', ORDERS)).files).toMatchObject([
      { name: 'orders.csv', summary: '2 added' },
    ])
    const { files } = await drop('orders.csv', csv(HEADER, 'A1,Bracket,30', 'B1,Box,8', 'C1,Bracket,1'))
    expect(files).toMatchObject([{ summary: '1 added, 1 changed, 1 unchanged' }])
    await drop('done.csv', REPORT)
    expect(await api('GET', '/jobs/A1')).toMatchObject({ status: 'done', machine: 'Lathe' })
    const statuses = csv(`${HEADER},status`, 'B1,Box,8,done', 'C1,Bracket,1,cancelled')
    await drop('orders.csv', statuses)
    expect(await orders()).toEqual(['A1 30 done', 'B1 8 done'])
    expect(new Set((await api('GET', '/log')).events.map(({ via }) => via))).toEqual(new Set(['folder']))
    expect([readdirSync(watch).sort(), readFileSync(join(watch, 'orders.csv'), 'utf8')]).toEqual([
      ['done.csv', 'orders.csv'],
      statuses,
    ])
  })

  test('an export that still lists a finished order does not bring it back on the next day', async () => {
    const { drop, orders, closeDay } = await connectedShop({ clock })
    await drop('orders.csv', ORDERS)
    await drop('done.csv', REPORT)
    await closeDay()
    await drop('orders.csv', `${ORDERS}C1,Bracket,1\n`)
    expect(await orders()).toEqual(['B1 5 queued', 'C1 1 queued'])
  })

  test('a last cell that was read cut short is put right, even once it is assigned', async () => {
    const { app, drop, look, orders, watch } = await connectedShop({ clock })
    await app.call('erp.setAssign', { assign: true })
    await drop('quantity.csv', `${HEADER}\nA1,Bracket,1`)
    await drop('id.csv', 'type,quantity,job\nBracket,7,B')
    app.clock.now = new Date(app.clock.now.getTime() + 10_000)
    appendFileSync(join(watch, 'quantity.csv'), '20\n')
    appendFileSync(join(watch, 'id.csv'), '22\n')
    await look()
    expect(await orders()).toEqual([
      expect.stringMatching(/^A1 120 (running|waiting)/),
      expect.stringMatching(/^B22 7 (running|waiting)/),
    ])
  })

  test('a report needs only an id and a status or an end, and a doubtful one closes nothing', async () => {
    const { drop, orders, api } = await connectedShop({ clock })
    await drop('orders.csv', csv(HEADER, ...[1, 2, 3, 4, 5, 6, 7].map((n) => `A${n},Bracket,${n}`)))
    const reports = [
      csv('job,status', 'A1,done', 'A2,cancelled', 'A7,in progress'),
      csv('Order;Finished', 'A3;2026-03-02 08:30', 'A7;'),
      csv('job,machine,start,end', 'A4,Lathe,2026-03-02 08:00,2026-03-02 08:10'),
      csv('id,type,quantity,machine,status', 'A5,Bracket,5,Mill,completed'),
      csv('job,machine,minutes,status', 'A6,Mill,5,done'),
    ]
    for (const [n, report] of reports.entries())
      expect((await drop(`report ${n}.csv`, report)).waiting).toEqual([])
    const doubtful = [
      csv('job,end', 'A7,2026-03-02 08:30'),
      csv('job,machine,planned end', 'A7,Mill,2026-03-02 08:30'),
      csv('job,machine,minutes', 'A7,Mill,5'),
      csv('job,xyz,zyx,status', 'A7,1,2,done', 'N1,3,4,open'),
    ]
    for (const [n, report] of doubtful.entries())
      expect((await drop(`doubt ${n}.csv`, report)).waiting).toHaveLength(n + 1)
    expect(await orders()).toEqual([
      'A1 1 done',
      'A3 3 done',
      'A4 4 done',
      'A5 5 done',
      'A6 6 done',
      'A7 7 queued',
    ])
    const { machine, ready } = await api('GET', '/jobs/A4')
    expect([machine, ready]).toEqual(['Lathe', clock ? '2026-03-02T08:10:00+01:00' : undefined])
  })

  test('a report that comes before its order is not lost', async () => {
    const { drop, look, orders } = await connectedShop({ clock })
    expect((await drop('done.csv', REPORT)).files[0].notes).toEqual(['The desk has no order for 1 report.'])
    await drop('orders.csv', ORDERS)
    await look()
    expect(await orders()).toEqual(['A1 30 done', 'B1 5 queued'])
  })
})

test('a file is not read while it changes, stalls in a row, or is half a workbook', async () => {
  const { drop, look, orders, watch } = await connectedShop()
  writeFileSync(join(watch, 'orders.csv'), csv(HEADER, 'A1,Bracket,30'))
  await look(0)
  appendFileSync(join(watch, 'orders.csv'), 'B1,Box')
  expect((await look()).waiting).toMatchObject([{ name: 'orders.csv', reason: 'cut-short' }])
  const book = writeXlsx([{ name: 'Orders', rows: [HEADER.split(','), ['X1', 'Bracket', 2]] }])
  expect((await drop('book.xlsx', book.subarray(0, book.length / 2))).waiting).toHaveLength(2)
  expect(await orders()).toEqual([])

  appendFileSync(join(watch, 'orders.csv'), ',5')
  expect((await drop('book.xlsx', book)).waiting).toEqual([])
  expect(await orders()).toEqual(['A1 30 queued', 'B1 5 queued', 'X1 2 queued'])
})

test.each([
  ['a;b;c\r\n1;2,5;3\r\n', 'whole'],
  ['a;b;c\r\n1;2,5;3', 'open'],
  ['a;b;c\r\n1;2,5', 'mid-row'],
  ['a,b,c\n1,"x,y",3\n1,"x,y"', 'mid-row'],
  ['a,b,c\n1,2,"x', 'mid-row'],
  ['a,b,c\n1,2,3" pipe', 'open'],
  ['a,b,c\n1,2\n1,2', 'open'],
  ['a,b,c\n1,2,3\nEnd of report', 'open'],
])('%j ends as %s, in UTF-16 too', (text, ending) => {
  expect([endingOf(Buffer.from(text)), endingOf(Buffer.from(text, 'utf16le'))]).toEqual([ending, ending])
})

test("copies, Excel's own files and the published plan are passed over", async () => {
  const { drop, orders, api, published, watch, look } = await connectedShop({ samePlace: true })
  await drop('orders.csv', ORDERS)
  await api('DELETE', '/jobs/B1')
  await api('PATCH', '/jobs/A1', { assign: true })
  await published()
  writeFileSync(join(watch, 'old plan.csv'), readFileSync(join(watch, 'plan.csv')))
  for (const name of ['~$orders.xlsx', '.hidden.csv', 'next.csv.tmp'])
    writeFileSync(join(watch, name), csv(HEADER, 'Z,Box,1'))
  writeFileSync(join(watch, 'orders.csv'), ORDERS)
  await drop('copy.csv', ORDERS)
  const { files, waiting } = await look()
  expect([files.map(({ summary }) => summary), waiting]).toEqual([['The same as orders.csv', '2 added'], []])
  expect(await orders()).toEqual(['A1 30 waiting'])
})

test('a folder that goes away is told of, and read again when it returns', async () => {
  const { drop, look, orders, watch, api } = await connectedShop()
  await drop('orders.csv', ORDERS)
  await api('DELETE', '/jobs/B1')
  renameSync(watch, `${watch}-away`)
  expect((await look()).trouble).toContain('its drive is connected')
  writeFileSync(join(`${watch}-away`, 'more.csv'), csv(HEADER, 'C1,Bracket,1'))
  renameSync(`${watch}-away`, watch)
  expect((await look()).trouble).toBeNull()
  expect(await orders()).toEqual(['A1 30 queued', 'C1 1 queued'])
})

test('a file that another program holds is tried until it can be read', async () => {
  const { drop, look, orders } = await connectedShop()
  held.now = true
  expect((await drop('held.csv', ORDERS)).waiting).toMatchObject([
    { message: expect.stringContaining('has the file open') },
  ])
  held.now = false
  expect([(await look()).waiting, await orders()]).toEqual([[], ['A1 30 queued', 'B1 5 queued']])
})

test('a question waits for a person, whose answer serves the next export too', async () => {
  const { app, drop, api } = await connectedShop()
  const { waiting } = await drop('a.csv', csv(`${HEADER},due`, 'A1,Bracket,3,03/04/2026'))
  expect(waiting).toMatchObject([{ reason: 'question', question: { about: 'dates' } }])
  await expect(app.call('erp.answer', { name: '../a.csv', value: 'dmy' })).rejects.toThrow('no longer asks')
  await app.call('erp.answer', { name: 'a.csv', value: 'dmy' })
  expect((await drop('b.csv', csv(`${HEADER},due`, 'B1,Bracket,3,05/04/2026'))).waiting).toEqual([])
  const { jobs } = await api('GET', '/jobs')
  expect(jobs.map(({ due }) => due)).toEqual(['2026-04-04T00:00:00+02:00', '2026-04-06T00:00:00+02:00'])
})

test('bad rows wait for a person, and an unknown type for its times', async () => {
  const { app, drop, look, orders } = await connectedShop()
  await drop('bad.csv', csv(HEADER, 'A1,Bracket,3', 'A2,Bracket,4', 'A3,Bracket,-5'))
  await drop('notes.txt', 'Ask about the delivery.\n')
  const { waiting } = await drop('new.csv', csv(HEADER, 'N1,Hinge,3'))
  expect(waiting.map(({ name }) => name)).toEqual(['bad.csv', 'notes.txt', 'new.csv'])
  expect([waiting[0].message, await orders()]).toEqual([expect.stringContaining('row 4'), []])
  await app.call('erp.rule', { name: 'bad.csv', ruling: 'skipBadRows' })
  await app.call('erp.rule', { name: 'notes.txt', ruling: 'ignore' })
  await app.call('data.timeLike', { type: 'Hinge', like: 'Bracket' })
  expect([(await look()).waiting, await orders()]).toEqual([
    [],
    ['A1 3 queued', 'A2 4 queued', 'N1 3 queued'],
  ])
})

test('rows without ids are read as the file grows, and wait if it changes otherwise', async () => {
  const { drop, orders } = await connectedShop()
  await drop('list.csv', csv('type,quantity', 'Bracket,3'))
  await drop('list.csv', csv('type,quantity', 'Bracket,3', 'Box,4'))
  const { waiting } = await drop('list.csv', csv('type,quantity', 'Box,4', 'Box,9'))
  expect(waiting).toMatchObject([{ message: expect.stringContaining('no ids') }])
  expect(await orders()).toEqual(['list-1 3 queued', 'list-2 4 queued'])
})
