import { closeSync, fsyncSync, mkdtempSync, openSync, rmSync, statSync, writeSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { monitorEventLoopDelay } from 'node:perf_hooks'
import { setTimeout } from 'node:timers/promises'
import { Planner } from '../../main/planner/service/planner'
import { performTask } from '../../main/planner/tasks/registry'
import { replaceFile } from '../../main/store/disk'
import { assignment, MACHINES, type AppClient } from '../support/main-job'
import { quantile } from './measure'
import type { Section } from './section'

const HISTORIES = [10_000, 1_000_000]
const DECISIONS = 500

/** By the clock, since waiting for the disk is most of the cost. */
async function elapsed(work: () => unknown) {
  const start = performance.now()
  await work()
  return performance.now() - start
}

/** The longest that a call would have waited while the work went on. */
async function longestWait(work: () => Promise<void>) {
  const delays = monitorEventLoopDelay({ resolution: 1 })
  delays.enable()
  // The monitor measures from its first tick.
  await setTimeout(5)
  await work()
  delays.disable()
  return delays.max / 1e6
}

/** A planner whose log holds `rows` copies of one real assignment, on a day that has been closed. */
async function plannerWithLog(home: string, rows: number) {
  const planner = await Planner.start({
    home,
    now: () => new Date(),
    runTask: async (name, input, onProgress) => performTask(name, input, onProgress),
  })
  const app: AppClient = {
    call: async (name, input) => planner.call(name, input, 'bench'),
    upload: (name, content) => planner.upload({ name, bytes: Buffer.from(content) }),
  }
  const path = join(home, `${rows}.loadline`)
  planner.workspaces.open(path)
  for (const name of MACHINES) await app.call('data.addMachine', { name })
  await app.call('today.assign', await assignment(app, 'First'))
  planner.context('bench').store.write((transaction) => {
    const columns = 'day, step, at, kind, job, detail, policy, model, guard, machines, text'
    const counting = 'WITH RECURSIVE n (i) AS (SELECT 2 UNION ALL SELECT i + 1 FROM n WHERE i < ?)'
    transaction.run(
      `${counting} INSERT INTO events (${columns}) SELECT ${columns} FROM events, n WHERE kind = 'assigned'`,
      [rows],
    )
    transaction.run(`${counting} INSERT INTO desk_jobs (job) SELECT job FROM desk_jobs, n WHERE number = 1`, [
      rows,
    ])
    transaction.run('INSERT INTO desk_days (id, date) SELECT 2, date FROM desk_days')
    transaction.run(
      `INSERT INTO events (${columns}) SELECT ${columns.replace('day', '2')} FROM events WHERE id = 1`,
    )
  })
  planner.close()
  const opening = await elapsed(() => planner.workspaces.open(path))
  return { rows, path, planner, app, opening, decisions: [] as number[] }
}

export const storage: Section = {
  name: 'storage',
  title: 'A decision, from its proposal until it is on disk, by the size of the log',
  async run() {
    const home = mkdtempSync(join(tmpdir(), 'loadline-bench-'))
    const cases = []
    for (const rows of HISTORIES) cases.push(await plannerWithLog(home, rows))

    // Taking turns puts the same disk and the same load on each.
    const bare = openSync(join(home, 'bare'), 'a')
    const syncs: number[] = []
    for (let job = 0; job < DECISIONS; job++) {
      syncs.push(await elapsed(() => [writeSync(bare, Buffer.alloc(1000)), fsyncSync(bare)]))
      for (const { app, decisions } of cases)
        decisions.push(
          await elapsed(async () => app.call('today.assign', await assignment(app, `Job ${job}`))),
        )
    }
    closeSync(bare)

    const table = [
      [
        'rows',
        'file MB',
        'median ms',
        'p99 ms',
        'over smallest',
        'over bare fsync',
        'full save over decision',
        'wait in an update ms',
        'over full save',
        'open ms',
      ],
    ]
    for (const { rows, path, planner, app, opening, decisions } of cases) {
      const median = quantile(decisions, 0.5)
      const save = await elapsed(() =>
        replaceFile(join(home, 'copy'), planner.workspaces.current().file.bytes()),
      )
      const { store } = planner.context('bench')
      await store.updateFile()
      await app.call('data.addMachine', { name: 'One more' })
      const wait = await longestWait(() => store.updateFile())
      planner.close()
      table.push([
        rows.toLocaleString('en'),
        (statSync(path).size / 1e6).toFixed(0),
        median.toFixed(2),
        quantile(decisions, 0.99).toFixed(1),
        (median / quantile(cases[0].decisions, 0.5)).toFixed(2),
        (median / quantile(syncs, 0.5)).toFixed(1),
        (save / median).toFixed(0),
        wait.toFixed(0),
        (wait / save).toFixed(2),
        opening.toFixed(0),
      ])
    }
    rmSync(home, { recursive: true })
    return table
  },
}
