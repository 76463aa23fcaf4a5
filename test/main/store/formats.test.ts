import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { decodeModelFile } from '../../../main/files/model-file'
import { MIGRATIONS } from '../../../main/store/migrations'
import { testPlanner, type TestPlanner } from '../../support/planner'

const schemaOf = ({ context }: TestPlanner) =>
  context.store
    .all<{ name: string; type: string; sql: string }>(
      'SELECT * FROM sqlite_schema WHERE sql NOT NULL ORDER BY name',
    )
    .map(({ name, type, sql }) => ({ name, type, sql: sql.replace(/--.*/g, '').replace(/\s+/g, ' ') }))

describe.each(MIGRATIONS.map((_, index) => index + 1))('the fixture of format %d', (format) => {
  const folder = join(import.meta.dirname, `../../fixtures/format-${format}`)
  async function opened(name = 'shop.loadline') {
    const app = await testPlanner()
    cpSync(folder, app.home, { recursive: true })
    app.planner.workspaces.openExisting(join(app.home, name))
    return app
  }

  test('opens with the tables of a new workspace, and something in each', async () => {
    const fresh = schemaOf(await testPlanner())
    let empty = fresh.filter(({ type }) => type === 'table')
    for (const file of readdirSync(folder).filter((name) => name.endsWith('.loadline'))) {
      const app = await opened(file)
      expect(schemaOf(app)).toEqual(fresh)
      expect((await app.call('workspace.state')).notices).toEqual([])
      empty = empty.filter(({ name }) => !app.context.store.get(`SELECT 1 FROM ${name}`))
    }
    if (format === MIGRATIONS.length) expect(empty).toEqual([])
  })

  test('has its history, its log and its open day, and takes a new job', async () => {
    const app = await opened()
    const machines = await app.call('data.machines')
    expect(machines.map(({ name }) => name)).toEqual(['Mill 1', '=Lathe', '__proto__', 'Sägewerk'])
    expect((await app.call('data.days')).map(({ jobs }) => jobs).sort((a, b) => a - b)).toEqual([
      3, 6, 40, 40, 40,
    ])
    const { entries } = await app.call('log.entries', { filter: { search: 'withdrawn' } })
    expect(entries).toMatchObject([{ job: 'Order 3', kind: 'cancelled', reason: 'Order withdrawn' }])
    expect(await app.call('log.summary', { day: 1 })).toMatchObject({ value: 20 })
    expect(await app.call('today.view')).toMatchObject({ model: 1, jobs: 1, value: 12.5 })

    const entry = { kind: 'order', id: 'New', type: 'Bracket', quantity: 10 } as const
    const proposal = await app.call('today.propose', entry)
    expect(proposal.candidates).toContainEqual(expect.objectContaining({ label: 'Mill 1', amount: 12 }))
    expect(await app.call('today.assign', { request: 'new', entry, token: proposal.token })).toMatchObject({
      job: 'New',
    })
  })

  test('has past days that can be trained on again, and imports that can be undone', async () => {
    const app = await opened()
    const days = (await app.call('data.days')).map(({ label }) => label)
    await app.call('training.train', { days, objective: 'makespan' })
    expect((await app.call('today.view')).model).toBe(2)
    await app.call('importing.undo', { id: 3 })
    expect((await app.call('data.machines'))[0].capacity).toBe(1)
  })

  test.runIf(format > 1)(
    'has a shop on the clock with its work under way, and takes a new order',
    async () => {
      const app = await opened('clock.loadline')
      const view = await app.call('clock.view')
      expect(view).toMatchObject({
        now: Date.parse('2026-01-19T09:05Z') / 1000,
        aim: 'flow',
        objective: 'tardiness',
        moves: true,
        queue: { count: 3 },
      })
      expect(view.machines.flatMap(({ running }) => running ?? [])).toEqual(
        expect.arrayContaining([
          expect.objectContaining({ id: 'Under way/10' }),
          expect.objectContaining({ id: 'Paused', paused: true }),
        ]),
      )
      expect(await app.call('clock.find', { search: 'In the journal' })).toMatchObject([{ steps: 3 }])
      expect((await app.call('data.shifts')).otherDays).toMatchObject([
        { machine: 'Saw', first: '2026-01-21' },
      ])
      expect((await app.call('training.model', { id: 1 })).clockChecks).toMatchObject({ objective: 'flow' })

      const entry = { kind: 'order', id: 'New', type: 'Axle', quantity: 10 } as const
      const { token } = await app.call('clock.propose', { entry })
      expect(await app.call('clock.assign', { request: 'new', entry, token })).toMatchObject({
        machines: ['Saw', 'Lathe', 'Mill'],
      })
      await app.call('importing.undo', { id: 3 })
      expect((await app.call('data.changeovers')).rows).toEqual([])
    },
  )

  test.runIf(format > 1)('has a model file of the clock that still reads', () => {
    const { clock, runTimes } = decodeModelFile(
      readFileSync(join(folder, 'clock-model.json'), 'utf8'),
      'clock-model.json',
    )
    expect(clock).toMatchObject({ objective: 'flow', days: 10, jobs: 80, shop: { zone: 'Europe/Berlin' } })
    expect(runTimes?.families).toContainEqual({ type: 'Axle', family: 'Steel' })
  })

  test('has a model file that still reads', () => {
    const { model, runTimes } = decodeModelFile(
      readFileSync(join(folder, 'model.json'), 'utf8'),
      'model.json',
    )
    expect(model).toMatchObject({ objective: 'makespan', days: 3, jobs: 120 })
    expect(runTimes?.types[0]).toMatchObject({ type: 'Bracket' })
  })
})
