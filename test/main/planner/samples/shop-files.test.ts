import { expect, test } from 'vitest'
import { momentText } from '../../../../core/problem/job-fields'
import { shopFiles } from '../../../../main/planner/samples/shop-files'
import { testPlanner } from '../../../support/planner'

/** An empty workspace would take the sample itself. */
async function plannerInUse() {
  const app = await testPlanner()
  await app.call('data.addMachine', { name: 'Mine' })
  return app
}

// After a change to the generator, `npx vitest run shop-files --update` writes the files afresh.
test('its files in resources/samples are what the generator gives', async () => {
  for (const { name, text } of Object.values(shopFiles('2026-03-02')))
    await expect(text).toMatchFileSnapshot(`../../../../resources/samples/${name}`)
})

test('the week decides only the dates', () => {
  const undated = (monday) =>
    Object.values(shopFiles(monday)).map(({ text }) => text.replace(/\d{4}-\d\d-\d\d/g, ''))
  expect(undated('2031-10-27')).toEqual(undated('2026-03-02'))
})

test('on a Sunday night, and after a cancel, it opens on a Monday morning with work under way', async () => {
  const app = await plannerInUse()
  app.clock.now = new Date(2026, 2, 8, 23, 30)
  const open = () => app.call('samples.open', { kind: 'shop', clock: true })
  const stop = app.planner.listen((event) => {
    if (event.type === 'progress' && event.progress.task === 'training.trainClock')
      app.planner.tasks.cancelAll()
  })
  await expect(open()).rejects.toThrow('Cancelled')
  stop()
  app.clock.now = new Date(2026, 2, 10)
  expect(await open()).toEqual({ model: 1 })

  const view = await app.call('clock.view')
  expect(momentText(view.now)).toBe('2026-03-02 09:00:00')
  expect(view).toMatchObject({
    controlled: true,
    objective: 'tardiness',
    has: { due: true, steps: true, changeovers: true, shifts: true },
  })
  expect(view.machines.filter(({ running }) => running).length).toBeGreaterThan(4)
  for (const { count } of [view.atRisk, view.queue, view.expected]) expect(count).toBeGreaterThan(0)
  expect((await app.call('data.changeovers')).families.toSorted()).toEqual(['Aluminium', 'Brass', 'Steel'])
  expect(await open()).toEqual({ model: null })
}, 120_000)

test('it does not take the place of a sample shop without the clock', async () => {
  const app = await plannerInUse()
  const stop = app.planner.listen((event) => event.type === 'progress' && app.planner.tasks.cancelAll())
  for (const clock of [false, true])
    await expect(app.call('samples.open', { kind: 'shop', clock })).rejects.toThrow('Cancelled')
  stop()
  expect((await app.call('workspace.state')).open).toMatchObject({ name: 'Sample shop 2', clock: true })
})
