import { randomUUID } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { launchApp, type AppProcess } from '../../support/app-process'
import { MACHINES } from './jobs'

export interface Measured {
  what: string
  /** In milliseconds: the longest that a second caller waited for the cheapest answer, and the whole work. */
  longest: number
  whole: number
  /** Of the answer, where that is a view. */
  bytes?: number
}

/** The built app on an empty shop, with a second caller that keeps asking while some work is measured. */
export async function watchedApp() {
  const home = mkdtempSync(join(tmpdir(), 'loadline-bench-'))
  const launch = () => launchApp(home, join(home, 'day.loadline'))
  let app: AppProcess = await launch()
  const rows: Measured[] = []
  const load = async (name: string, lines: string[], more = {}) => {
    const upload = await app.upload('file.csv', lines.join('\n'))
    return app.call(name, { upload, choices: { layout: 'options' }, ...more })
  }
  const machines = Array.from({ length: MACHINES }, (_, i) => `M${i},1`)
  await load('importing.import', ['machine,capacity', ...machines], { choices: undefined })
  return {
    rows,
    load,
    call: (name: string, input?: unknown) => app.call(name, input),
    act: (name: string, input = {}) => app.call(name, { request: randomUUID(), ...input }),
    async measure<Answer>(what: string, work: () => Promise<Answer>, isView = false) {
      let [longest, isDone] = [0, false]
      const asking = (async () => {
        for (; !isDone; await sleep(2)) {
          const asked = performance.now()
          await app.call('tasks.running')
          longest = Math.max(longest, performance.now() - asked)
        }
      })()
      const began = performance.now()
      const answer = await work().finally(() => (isDone = true))
      const whole = performance.now() - began
      await asking
      rows.push({ what, longest, whole, bytes: isView ? JSON.stringify(answer).length : undefined })
      return answer
    },
    async restart() {
      await app.stop()
      app = await launch()
      await app.call('tasks.running')
    },
    async stop() {
      await app.stop()
      rmSync(home, { recursive: true })
    },
  }
}

export type WatchedApp = Awaited<ReturnType<typeof watchedApp>>

/** What the Log screen does, which is the same for both desks. */
export async function useTheLog({ call, measure }: WatchedApp, day: number) {
  await measure('search the log', () => call('log.entries', { filter: { search: 'W12' } }))
  await measure('work lists', () => call('log.workLists', { day }))
  await measure('export the log as CSV', async () => {
    for (const table of ['allocations', 'events']) await call('log.export', { format: 'csv', table })
  })
  await measure('export the workbook', () => call('log.export', { format: 'xlsx' }))
}
