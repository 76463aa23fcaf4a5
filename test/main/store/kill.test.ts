import { existsSync, readdirSync, watch } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, onTestFinished, test, vi } from 'vitest'
import { seededRandom } from '../../../core/problem/random'
import { backgroundPathOf } from '../../../main/store/background-write'
import { launchApp } from '../../support/app-process'
import { CLOCK_SCRIPT } from '../../support/kill/clock-script'
import { deskWorkload } from '../../support/kill/desk'
import { DESK_SCRIPT } from '../../support/kill/desk-script'
import { importWorkload } from '../../support/kill/imports'
import type { Workload } from '../../support/kill/workload'
import { MACHINES } from '../../support/main-job'
import { temporaryFolder } from '../../support/planner'

// `npm run test:kill` asks for the long run.
const KILLS = import.meta.env.MODE === 'long' ? 200 : 8
const KILLS_A_WORKSPACE = 8

async function untilKilled(work: () => Promise<void>) {
  try {
    for (;;) await work()
  } catch (error) {
    // Only a lost connection may end the work; any answer from the app is a fault.
    if (!(error instanceof TypeError)) throw error
  }
}

/** Waits for every workload first, since the desk's snapshots would otherwise always come before a slow import. */
async function snapshotBegins(path: string, workloads: Workload[]) {
  const before = workloads.map(({ count }) => count())
  await vi.waitUntil(() => workloads.every(({ count }, at) => count() > before[at]), { timeout: 60_000 })
  return new Promise<void>((resolve) => {
    const watcher = watch(dirname(path), (_, name) => {
      if (name !== basename(path)) return
      watcher.close()
      resolve()
    })
  })
}

test.for([
  ['without a clock', DESK_SCRIPT],
  ['on the clock', CLOCK_SCRIPT],
] as const)(
  `every confirmed change is there exactly once after each of ${KILLS} kills, %s`,
  { timeout: KILLS * 60_000 },
  async ([, script]) => {
    const random = seededRandom(6)
    const seen: Record<string, number> = {}
    const tally = (what: string, count: number | boolean) => (seen[what] = (seen[what] ?? 0) + Number(count))

    for (let kills = 0; kills < KILLS;) {
      const folder = temporaryFolder()
      const [home, workspace] = [temporaryFolder(), join(folder, 'shop.loadline')]
      const snapshot = backgroundPathOf(workspace)
      // They run at the same time, on one workspace.
      const workloads = [deskWorkload(script), importWorkload()]
      let app = await launchApp(home, workspace)
      onTestFinished(() => app.stop('SIGKILL'))
      for (const name of MACHINES) await app.call('data.addMachine', { name })
      await script.setUp?.(app)

      do {
        // Every other kill waits for a snapshot, which chance alone would seldom hit.
        const moment =
          kills % 2
            ? snapshotBegins(snapshot, workloads).then(() => sleep(random() * 3))
            : sleep(random() * 1500)
        const work = Promise.all(workloads.map(({ step }) => untilKilled(() => step(app))))
        await Promise.race([moment, work])
        await app.stop('SIGKILL')
        await work
        for (const { name, isInterrupted } of workloads) tally(`kills in ${name}`, isInterrupted())
        tally('kills in a snapshot', existsSync(snapshot))

        app = await launchApp(home, workspace)
        const { failed, notices } = await app.call('workspace.state')
        // A kill may tear the last record, but must never look like damage or lost work.
        expect([failed, notices.filter((notice: string) => !notice.includes('was saving a change'))]).toEqual(
          [null, []],
        )
        for (const { audit } of workloads) await audit(app)
      } while (++kills % KILLS_A_WORKSPACE)

      await app.stop()
      expect(readdirSync(folder).filter((name) => /\.(saving|updating)$/.test(name))).toEqual([])
      for (const { name, count } of workloads) expect(tally(name, count())).toBeGreaterThan(0)
    }
    console.log(seen)
  },
)
