import { cpSync, readFileSync } from 'node:fs'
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
  async function opened() {
    const app = await testPlanner()
    cpSync(folder, app.home, { recursive: true })
    app.planner.workspaces.openExisting(join(app.home, 'shop.loadline'))
    return app
  }

  test('opens with the tables of a new workspace, and something in each', async () => {
    const app = await opened()
    expect(schemaOf(app)).toEqual(schemaOf(await testPlanner()))
    expect((await app.call('workspace.state')).notices).toEqual([])
    const tables = schemaOf(app).filter(({ type }) => type === 'table')
    const empty = tables.filter(({ name }) => !app.context.store.get(`SELECT 1 FROM ${name}`))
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

  test('has a model file that still reads', () => {
    const { model, runTimes } = decodeModelFile(
      readFileSync(join(folder, 'model.json'), 'utf8'),
      'model.json',
    )
    expect(model).toMatchObject({ objective: 'makespan', days: 3, jobs: 120 })
    expect(runTimes?.types[0]).toMatchObject({ type: 'Bracket' })
  })
})
