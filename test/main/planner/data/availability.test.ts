import { expect, test } from 'vitest'
import { lines } from '../../../support/exports'
import { testPlanner } from '../../../support/planner'
import { bring, look, trainingDays } from './past'

const shifts = ['2026-01-05,Gear,A,5', '2026-01-06,Gear,B,5', '2026-01-07,Gear,A,5']
const log = lines('day,type,machine,minutes', ...shifts.flatMap((row) => Array(6).fill(row)))

test("a log's days use the machines that were there, until the user says otherwise", async () => {
  const app = await testPlanner()
  const offered = () => trainingDays(app).map(({ machines }) => machines.toSorted().join(''))
  expect(await app.call('data.available')).toEqual({ chosen: null, guess: null })

  const { effect } = await look(app, log)
  await bring(app, log)
  expect(await app.call('data.available')).toEqual({ chosen: null, guess: effect.log.available })
  expect(offered()).toEqual(['A', 'B', 'A'])

  await app.call('data.setAvailable', { available: 'all' })
  expect(offered()).toEqual(['AB', 'AB', 'AB'])
  await app.call('data.setAvailable', { available: null })
  expect(offered()).toEqual(['A', 'B', 'A'])
})
