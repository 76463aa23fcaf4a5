import { expect, test } from 'vitest'
import { clockDesk } from '../../../../support/shop-desk'

const RATES = 'type,step,machine,pieces per hour\nBox,10,Printer,60\nBox,20,Cutter,30\nTag,10,Printer,120\n'

/** A shop that has only a table of rates. */
async function boxShop() {
  const app = await clockDesk([])
  await app.call('importing.import', { upload: app.upload('rates.csv', RATES) })
  const stepsOf = async (type: string) =>
    (await app.call('clock.propose', { entry: { kind: 'order', type, quantity: 10 } })).steps.map(
      ({ machine, minutes }) => `${machine} ${minutes}`,
    )
  const addStep = (type: string, step: number, machine: string) =>
    app.call('data.addStep', { type, step, times: [{ machine, setup: 5, rate: 1 }] })
  return { app, stepsOf, addStep }
}

test('a step is added between two, removed, and taken back', async () => {
  const { app, stepsOf, addStep } = await boxShop()
  await addStep('box', 15, 'Coater')
  expect(await stepsOf('Box')).toEqual(['Printer 10', 'Coater 15', 'Cutter 20'])
  await app.call('data.removeStep', { type: 'Box', step: 10 })
  expect(await stepsOf('Box')).toEqual(['Coater 15', 'Cutter 20'])
  expect((await app.call('data.runTimes')).products).toMatchObject([
    { type: 'Box', routeEdited: true, steps: [{ row: 'Box, step 15' }, { machines: ['Cutter'] }] },
    { type: 'Tag', routeEdited: false },
  ])
  await app.call('data.resetRoute', { type: 'Box' })
  expect(await stepsOf('Box')).toEqual(['Printer 10', 'Cutter 20'])
})

test('a type of one step keeps its times as the first of two, and a later step never borrows them', async () => {
  const { app, stepsOf, addStep } = await boxShop()
  await addStep('Tag', 20, 'Cutter')
  expect(await stepsOf('Tag')).toEqual(['Printer 5', 'Cutter 15'])
  await app.call('data.editRunTimes', {
    type: 'Tag, step 20',
    edits: [{ machine: 'Cutter', allowed: false }],
  })
  await expect(stepsOf('Tag')).rejects.toThrow('step 20 of "Tag"')
})

test('a step that is added again runs only where it is told to', async () => {
  const { app, addStep } = await boxShop()
  await app.call('data.removeStep', { type: 'Box', step: 20 })
  await addStep('Box', 20, 'Laser')
  const { products } = await app.call('data.runTimes')
  expect(products.find(({ type }) => type === 'Box')?.steps[1].machines).toEqual(['Laser'])
})

test('a new product takes an edited route, and can then have steps of its own', async () => {
  const { app, stepsOf, addStep } = await boxShop()
  await addStep('Box', 30, 'Gluer')
  await app.call('data.timeLike', { type: 'Gift box', like: 'Box' })
  await addStep('Gift box', 40, 'Packer')
  expect(await stepsOf('Gift box')).toEqual(['Printer 10', 'Cutter 20', 'Gluer 15', 'Packer 15'])
  expect(await stepsOf('Box')).toHaveLength(3)
})

test('a step is not given twice, and the last one stays', async () => {
  const { app, addStep } = await boxShop()
  await expect(addStep('Box', 20, 'Laser')).rejects.toThrow('has a step 20 already')
  await expect(addStep('Bag', 20, 'Laser')).rejects.toThrow('no type "Bag"')
  await expect(app.call('data.removeStep', { type: 'Tag', step: 10 })).rejects.toThrow('the only step')
  expect(await app.call('data.machines')).toHaveLength(2)
})
