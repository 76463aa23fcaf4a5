import { readdirSync, readFileSync, renameSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { connectedShop } from '../../../support/erp'

/** Only Windows refuses to replace a file that Excel has open, so its refusal is played here. */
const excel = vi.hoisted(() => ({ hasPlan: false }))
vi.mock('node:fs/promises', async (original) => {
  const real = await original<typeof import('node:fs/promises')>()
  const rename = (from: string, dest: string) =>
    excel.hasPlan && dest.endsWith('plan.csv')
      ? Promise.reject(Object.assign(new Error('held'), { code: 'EPERM', syscall: 'rename', dest }))
      : real.rename(from, dest)
  return { ...real, rename }
})

const order = (id: string, assign = true) => ({ id, type: 'Bracket', quantity: 30, assign })

test.each([
  [
    true,
    'A1,Bracket,30,Mill,1,running,30,A1,,2026-03-02 09:00:00,2026-03-02 09:30:00,0,10,2026-03-02 09:20:00,,yes',
  ],
  [false, 'A1,Bracket,30,Mill,1,waiting,30,A1,,,,,,2026-03-02 09:20:00,,'],
])('with clock: %s, plan.csv has the lines and then the queue', async (clock, row) => {
  const { api, app, publish, published } = await connectedShop({ clock })
  await api('POST', '/jobs', order('Q1', false))
  await api('POST', '/jobs', { ...order('A1'), due: '2026-03-02T09:20' })
  app.clock.now = new Date(app.clock.now.getTime() + 60_000)
  await published()
  expect(readFileSync(join(publish, 'plan.csv'), 'utf8').split('\r\n')).toEqual([
    '\uFEFFjob,type,quantity,machine,position,status,load,order,step,start,end,changeover,late,due,priority,assumed',
    row,
    'Q1,Bracket,30,,,queued,,Q1,,,,,,,,',
    '',
  ])
})

test("users' text stays text in both files", async () => {
  const { api, app, publish, published } = await connectedShop()
  const [mill] = (await app.call('data.machines')).filter(({ name }) => name === 'Mill')
  await app.call('data.editMachine', { id: mill.id, name: '"><i>Mill' })
  await api('POST', '/jobs', order('=1+1'))
  await api('POST', '/jobs', order('<i>x</i>'))
  await published()
  const [plan, page] = ['plan.csv', 'work-lists.html'].map((name) =>
    readFileSync(join(publish, name), 'utf8'),
  )
  expect(plan).toContain("\n'=1+1,")
  expect(plan).not.toMatch(/[\n,]"?=/)
  expect(page).toContain('&#60;i&#62;x')
  expect(page).not.toContain('<i>')
})

test('a plan that Excel holds is tried again, while the page goes on', async () => {
  const { api, app, publish, published } = await connectedShop()
  const text = (name: string) => readFileSync(join(publish, name), 'utf8')
  await published()
  excel.hasPlan = true
  await api('POST', '/jobs', order('A1'))
  await published()
  expect((await app.call('erp.concerns')).troubles).toEqual([expect.stringContaining('such as Excel')])
  expect([text('plan.csv').includes('A1'), text('work-lists.html').includes('<b>A1')]).toEqual([false, true])
  excel.hasPlan = false
  await expect.poll(() => text('plan.csv')).toContain('A1')
  await published()
  expect(readdirSync(publish).sort()).toEqual(['plan.csv', 'work-lists.html'])
  expect((await app.call('erp.concerns')).troubles).toEqual([])
})

test('an unchanged plan is left alone, a deleted one comes back, and a lost folder is not made anew', async () => {
  const { app, publish, published } = await connectedShop()
  const plan = join(publish, 'plan.csv')
  await published()
  const { ino, mtimeMs } = statSync(plan)
  await published()
  expect(statSync(plan)).toMatchObject({ ino, mtimeMs })
  rmSync(plan)
  renameSync(publish, `${publish}-away`)
  await published()
  expect((await app.call('erp.status')).publish.trouble).toContain('not there')
  renameSync(`${publish}-away`, publish)
  await published()
  expect(statSync(plan).size).toBeGreaterThan(0)
})
