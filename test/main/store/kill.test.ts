import { existsSync, readdirSync, watch } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, onTestFinished, test } from 'vitest'
import { seededRandom } from '../../../core/problem/random'
import { launchApp, type AppProcess } from '../../support/app-process'
import { assignment, MACHINES, matrixCsv } from '../../support/main-job'
import { temporaryFolder } from '../../support/planner'

// `npm run test:kill` asks for the long run.
const KILLS = import.meta.env.MODE === 'long' ? 200 : 8
const KILLS_A_WORKSPACE = 8
const JOBS_AN_IMPORT = 6000

/** What the app has confirmed, and what it had been asked when it died. */
interface Ledger {
  jobs: string[]
  days: string[]
  openJob?: Awaited<ReturnType<typeof assignment>>
  openDay?: string
}

async function assign(app: AppProcess, ledger: Ledger) {
  ledger.openJob ??= await assignment(app, `Job ${ledger.jobs.length}`)
  await app.call('today.assign', ledger.openJob)
  ledger.jobs.push(ledger.openJob.entry.id)
  ledger.openJob = undefined
}

async function importDay(app: AppProcess, ledger: Ledger) {
  const day = new Date(Date.UTC(2020, 0, 1 + ledger.days.length)).toISOString().slice(0, 10)
  const upload = await app.upload(`${day}.csv`, matrixCsv([day], JOBS_AN_IMPORT, ledger.days.length))
  ledger.openDay = day
  await app.call('importing.import', { upload })
  ledger.days.push(day)
  ledger.openDay = undefined
}

async function untilKilled(work: () => Promise<void>) {
  try {
    for (;;) await work()
  } catch (error) {
    // Only a lost connection may end the work; any answer from the app is a fault.
    if (!(error instanceof TypeError)) throw error
  }
}

async function audit(app: AppProcess, ledger: Ledger) {
  const assigned = async () => {
    const jobs: string[] = []
    for (let offset = 0; offset === jobs.length; offset += 1000) {
      const { entries } = await app.call('log.entries', {
        filter: { group: 'assignments' },
        offset,
        limit: 1000,
      })
      jobs.push(...entries.map(({ job }) => job))
    }
    return jobs.reverse()
  }
  const unconfirmed = ledger.openJob?.entry.id
  expect((await assigned()).filter((job) => job !== unconfirmed)).toEqual(ledger.jobs)
  // Sent again as a page would: whether or not the first try got through, the job is there once.
  if (unconfirmed) await assign(app, ledger)
  expect(await assigned()).toEqual(ledger.jobs)

  const days: { label: string; jobs: number }[] = await app.call('data.days')
  if (days.some(({ label }) => label === ledger.openDay)) ledger.days.push(ledger.openDay!)
  ledger.openDay = undefined
  expect(days.map(({ label, jobs }) => [label, jobs]).sort()).toEqual(
    ledger.days.map((day) => [day, JOBS_AN_IMPORT]),
  )
  expect(await app.call('importing.list')).toHaveLength(ledger.days.length)
}

function snapshotBegins(folder: string) {
  return new Promise<void>((resolve) => {
    const watcher = watch(folder, (_, name) => {
      if (name !== 'shop.loadline.updating') return
      watcher.close()
      resolve()
    })
  })
}

test(
  `every confirmed change is there exactly once after each of ${KILLS} kills`,
  { timeout: KILLS * 60_000 },
  async () => {
    const random = seededRandom(6)
    const seen = { jobs: 0, imports: 0, killsInAssignment: 0, killsInImport: 0, killsInSnapshot: 0 }

    for (let kills = 0; kills < KILLS;) {
      const folder = temporaryFolder()
      const [home, workspace] = [temporaryFolder(), join(folder, 'shop.loadline')]
      const ledger: Ledger = { jobs: [], days: [] }
      let app = await launchApp(home, workspace)
      onTestFinished(() => app.stop('SIGKILL'))
      for (const name of MACHINES) await app.call('data.addMachine', { name })

      do {
        // Every other kill waits for a snapshot, which chance alone would seldom hit.
        const moment =
          kills % 2 ? snapshotBegins(folder).then(() => sleep(random() * 3)) : sleep(random() * 1500)
        const work = Promise.all([assign, importDay].map((step) => untilKilled(() => step(app, ledger))))
        await Promise.race([moment, work])
        await app.stop('SIGKILL')
        await work
        seen.killsInAssignment += Number(ledger.openJob !== undefined)
        seen.killsInImport += Number(ledger.openDay !== undefined)
        seen.killsInSnapshot += Number(existsSync(`${workspace}.updating`))

        app = await launchApp(home, workspace)
        await audit(app, ledger)
      } while (++kills % KILLS_A_WORKSPACE)

      await app.stop()
      expect(readdirSync(folder).filter((name) => /\.(saving|updating)$/.test(name))).toEqual([])
      seen.jobs += ledger.jobs.length
      seen.imports += ledger.days.length
    }
    console.log(seen)
    expect(Math.min(seen.jobs, seen.imports)).toBeGreaterThan(0)
  },
)
