import { expect } from 'vitest'
import { matrixCsv } from '../main-job'
import type { Workload } from './workload'

const JOBS_AN_IMPORT = 6000
/** Keeps the imported days apart from those that the desk closes. */
const YEAR = 2020

/** Imports a day at a time. One that was interrupted must be there whole or not at all. */
export function importWorkload(): Workload {
  const confirmed: string[] = []
  let unanswered: string | undefined
  return {
    name: 'imports',
    count: () => confirmed.length,
    isInterrupted: () => unanswered !== undefined,
    async step(app) {
      const day = new Date(Date.UTC(YEAR, 0, 1 + confirmed.length)).toISOString().slice(0, 10)
      const upload = await app.upload(`${day}.csv`, matrixCsv([day], JOBS_AN_IMPORT, confirmed.length))
      unanswered = day
      await app.call('importing.import', { upload })
      confirmed.push(day)
      unanswered = undefined
    },
    async audit(app) {
      const all: { label: string; jobs: number }[] = await app.call('data.days')
      const days = all.filter(({ label }) => label.startsWith(`${YEAR}-`))
      if (days.some(({ label }) => label === unanswered)) confirmed.push(unanswered!)
      unanswered = undefined
      expect(days.map(({ label, jobs }) => [label, jobs]).sort()).toEqual(
        confirmed.map((day) => [day, JOBS_AN_IMPORT]),
      )
      expect(await app.call('importing.list')).toHaveLength(confirmed.length)
    },
  }
}
