import { randomUUID } from 'node:crypto'
import { expectAccessible } from '../support/accessible'
import { expect, test } from '../support/app'
import { openData, preload } from '../support/import-page'

test.use({ viewport: { width: 1366, height: 768 } })

const LOG = [
  'day,job,type,quantity,machine,minutes',
  ...Array.from(
    { length: 24 },
    (_, job) => `2026-01-05,J${job},Cog,10,${job % 2 ? 'Lathe 2' : 'Lathe 1'},20`,
  ),
].join('\n')

test('the run times say where reports disagree with them, and which of them plans keep', async ({
  page,
  app,
}) => {
  const act = (name: string, input: object = {}) => app.call(name, { request: randomUUID(), ...input })
  await act('clock.switchOn')
  await preload(app, 'log.csv', LOG)
  await app.call('data.editRunTimes', { type: 'Cog', edits: [{ machine: 'Lathe 2', setup: 10, rate: 1 }] })
  let now = Date.parse('2026-03-02T08:00Z') / 1000
  await act('clock.setTime', { to: now })
  for (let run = 0; run < 16; run++) {
    const [entry, options] = [{ kind: 'order', type: 'Cog', quantity: 10 }, [run % 2]]
    const { token } = await app.call('clock.propose', { entry, options })
    const { job } = await act('clock.assign', { entry, options, token })
    await act('clock.start', { job })
    await act('clock.setTime', { to: (now += 30 * 60) })
    await act('clock.finish', { job })
  }

  await page.reload()
  await openData(page, 'Run times')
  await expect(page.getByText(/Against these estimates, jobs take \d+% longer on Lathe 1/)).toBeVisible()
  const rows = page.getByRole('row', { name: /Really takes about/ })
  await expect(rows).toHaveText([/8 reported runs\. Plans use the reported times/, /Plans keep your times/])
  await expectAccessible(page, 'reported-times')
})
