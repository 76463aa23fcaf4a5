import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { launchApp } from '../../support/app-process'
import { CLOCK_SCRIPT } from '../../support/kill/clock-script'
import { MACHINES } from '../../support/main-job'
import { temporaryFolder } from '../../support/planner'

// A proposed plan does not outlast a kill, so the scripts that send a lost call again cannot hold this step.
test('an accepted re-plan is there exactly once after a kill, and can be undone as one step', async () => {
  const [home, workspace] = [temporaryFolder(), join(temporaryFolder(), 'shop.loadline')]
  let app = await launchApp(home, workspace)
  onTestFinished(() => app.stop('SIGKILL'))
  for (const name of MACHINES) await app.call('data.addMachine', { name })
  await CLOCK_SCRIPT.setUp?.(app)
  const doneBy = async () => (await app.call('clock.view')).figures.doneBy

  // All work goes to one machine while the other is down, so a re-plan is sure to gain once it is back.
  await app.call('clock.down', { request: 'down', machine: MACHINES[1] })
  for (const id of ['A', 'B', 'C', 'D']) {
    const entry = {
      kind: 'amounts',
      id,
      amounts: MACHINES.slice(0, 2).map((machine) => ({ machine, load: 60 })),
    }
    await app.call('clock.assign', {
      request: id,
      entry,
      token: (await app.call('clock.propose', { entry })).token,
    })
  }
  const { down } = (await app.call('clock.view')).machines.find((row: { down: unknown }) => row.down)
  await app.call('clock.up', { request: 'up', downtime: down.id })
  const before = await doneBy()
  const accept = { request: 'accept', token: (await app.call('clock.replan', { seconds: 5 })).token }
  await app.call('clock.acceptReplan', accept)

  await app.stop('SIGKILL')
  app = await launchApp(home, workspace)
  expect(await doneBy()).toBe(before - 2 * 3600)
  await app.call('clock.acceptReplan', accept)
  await app.call('clock.undo', { request: 'undo', step: (await app.call('clock.view')).undo.step })
  expect(await doneBy()).toBe(before)
})
