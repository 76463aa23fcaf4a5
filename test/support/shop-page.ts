import { expect, type Page } from '@playwright/test'
import type { App } from './app'
import { deskPage } from './allocation-page'

/** Monday, 2 March 2026, at 08:00 on the shop's wall clock. */
const MONDAY_MORNING = Date.parse('2026-03-02T08:00Z') / 1000

/** The parts of the Today screen on the clock. */
export function clockPage(page: Page, app: App) {
  const { act, proposal, waiting, lastAction, figure, dialog, keys, paste } = deskPage(page, app)
  const timeline = page.getByRole('region', { name: 'Timeline' })
  const track = (machine: string) => timeline.getByRole('group', { name: machine, exact: true })
  const selected = page.getByRole('region', { name: 'Selected order' })
  const block = (id: string) => timeline.getByRole('option', { name: new RegExp(`^${id}[ ,]`) })
  return {
    ...{ act, proposal, waiting, lastAction, figure, dialog, keys, paste, timeline, track, selected, block },
    atRisk: page.getByRole('region', { name: 'Orders at risk' }),
    cost: page.getByRole('status', { name: 'Cost of the move' }),
    button: (name: string | RegExp) => page.getByRole('button', { name, exact: true }),
    /** Waits until a machine's blocks are described by these beginnings, in this order. */
    expectTrack: (machine: string, ...blocks: string[]) =>
      expect(track(machine).locator('[role=option] > .visually-hidden')).toHaveText(
        blocks.map((text) => new RegExp(`^${text}`)),
      ),
    /** Clicks a job, and waits until the keys act on it. */
    async select(id: string) {
      await block(id).last().locator('.piece').first().click()
      await expect(selected.getByRole('button', { pressed: true })).toHaveAttribute(
        'title',
        new RegExp(`^${id}`),
      )
      await expect(selected).toHaveAttribute('aria-busy', 'false')
    },
    loadFile: (text: string) =>
      page
        .getByLabel('File of arrivals')
        .setInputFiles({ name: 'export.csv', mimeType: 'text/csv', buffer: Buffer.from(text) }),
  }
}

/**
 * A shop whose clock stands on Monday at 08:00, with no shifts, steps or model. A gear takes a minute a piece on
 * the mill and two on the lathe, and only the lathe makes shafts, at a minute each.
 */
export async function smallClockShop(page: Page, app: App) {
  const screen = clockPage(page, app)
  await app.call('workspace.create', { kind: 'shop', name: 'Small', clock: true })
  await screen.act('clock.setTime', { to: MONDAY_MORNING })
  for (const name of ['Mill', 'Lathe']) await app.call('data.addMachine', { name })
  const each = (machine: string, rate: number) => ({ machine, setup: 0, rate })
  await app.call('data.editRunTimes', { type: 'Gear', edits: [each('Mill', 1), each('Lathe', 2)] })
  await app.call('data.editRunTimes', { type: 'Shaft', edits: [each('Lathe', 1)] })
  await page.reload()
  await expect(page.getByRole('combobox', { name: 'Type' })).toBeFocused()
  return {
    ...screen,
    /** Puts an order at the end of a machine's line. `dueIn` is in minutes from 08:00. */
    async put(
      id: string,
      type: 'Gear' | 'Shaft',
      quantity: number,
      machine: 'Mill' | 'Lathe',
      dueIn?: number,
    ) {
      const entry = { kind: 'order', id, type, quantity, due: dueIn && MONDAY_MORNING + 60 * dueIn }
      const { token } = await app.call('clock.propose', { entry })
      const { job } = await screen.act('clock.assign', { entry, token })
      const [step] = (await app.call('clock.order', { job })).jobs
      const { option } = step.options.find((other: { machine: string }) => other.machine === machine)
      await screen.act('clock.move', { job, option, before: null, pin: false })
    },
  }
}
