import { duration } from '../measure'
import type { Section } from '../section'
import { JOBS, MACHINES } from './jobs'
import { atShopDesk } from './shop-desk'
import { watchedApp, type WatchedApp } from './watched-app'
import { atAllocationDesk } from './allocation-desk'

const DESKS: Record<string, (app: WatchedApp) => Promise<void>> = {
  'no clock, with a model': atAllocationDesk,
  'clock, two steps an order': (app) => atShopDesk(app, { steps: 2, model: false }),
  'clock, one step, with a model': (app) => atShopDesk(app, { steps: 1, model: true }),
}

async function rowsOf(desk: string) {
  const app = await watchedApp()
  await DESKS[desk](app).finally(app.stop)
  return app.rows.map(({ what, longest, whole, bytes }) => {
    const size = bytes === undefined ? '' : `${Math.round(bytes / 1000)} KB`
    return [desk, what, duration(longest), duration(whole), size]
  })
}

export const longDay: Section = {
  name: 'long-day',
  title: `The longest that the app answers nothing, with ${JOBS.toLocaleString('en')} jobs on ${MACHINES} machines`,
  async run() {
    const rows = [['desk', 'work', 'longest wait', 'whole', 'size']]
    for (const desk of Object.keys(DESKS)) rows.push(...(await rowsOf(desk)))
    return rows
  },
}
