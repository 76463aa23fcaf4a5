import { mkdtempSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { seededRandom, type Random } from '../../core/problem/random'
import { readFile } from '../../main/files/read-file'
import { readHistory } from '../../main/planner/data/history'
import { daysOfHistory } from '../../main/planner/data/history-days'
import { importFile } from '../../main/planner/importing/import-file'
import { Planner } from '../../main/planner/service/planner'
import { performTask } from '../../main/planner/tasks/registry'
import type { Section } from './section'

const SIZES = [100_000, 1_000_000]
const JOBS_A_DAY = 2500
const MACHINES = Array.from({ length: 100 }, (_, m) => `M${m}`)

const momentOf = (t: number) => new Date(Date.UTC(2025, 0, 1) + (t * 86_400_000) / JOBS_A_DAY).toISOString()

/** Each job may run on 8 of the 100 machines. */
const LAYOUTS: Record<string, { header: string; row: (t: number, random: Random) => string }> = {
  matrix: {
    header: `day,job,${MACHINES}`,
    row(t, random) {
      const [cells, first] = [MACHINES.map(() => ''), Math.floor(100 * random())]
      for (let k = 0; k < 8; k++) cells[(first + 7 * k) % 100] = (1 + 120 * random()).toFixed(1)
      return `${momentOf(t).slice(0, 10)},J${t},${cells}`
    },
  },
  log: {
    header: 'job,type,quantity,machine,start,minutes',
    row(t, random) {
      const [type, quantity, k] = [2000, 50, 8].map((count) => Math.floor(count * random()))
      const minutes = (5 + (type % 20) + quantity * (1 + (k % 3))) * (0.8 + 0.4 * random())
      return `J${t},P${type},${quantity + 1},M${(type + 7 * k) % 100},${momentOf(t).slice(0, 19)},${minutes.toFixed(1)}`
    },
  },
}

/** Milliseconds of processor time, which other programs disturb less than they do the clock. */
async function cost(work: () => unknown) {
  const before = process.cpuUsage()
  await work()
  const { user, system } = process.cpuUsage(before)
  return (user + system) / 1000
}

async function measure(layout: string, jobs: number) {
  const { header, row } = LAYOUTS[layout]
  const random = seededRandom(jobs)
  const file = {
    name: 'days.csv',
    bytes: Buffer.from([header, ...Array.from({ length: jobs }, (_, t) => row(t, random))].join('\n')),
  }
  const home = mkdtempSync(join(tmpdir(), 'loadline-bench-'))
  const path = join(home, 'Bench.loadline')
  let onWorker = 0
  const planner = await Planner.start({
    home,
    now: () => new Date(),
    async runTask(name, input, onProgress) {
      let output: unknown
      onWorker += await cost(() => (output = performTask(name, input, onProgress)))
      return output
    },
  })
  planner.workspaces.open(path)

  const reading = await cost(() => readFile(file))
  const importing = await cost(() => importFile(planner.context('bench'), file))
  const loading = await cost(() => daysOfHistory(readHistory(planner.context('bench').store)))
  planner.close()
  const { size } = statSync(path)
  rmSync(home, { recursive: true })
  return [
    ...[layout, jobs.toLocaleString('en'), (size / jobs).toFixed(0), (size / file.bytes.length).toFixed(2)],
    ...[(importing / 1000).toFixed(1), ((importing - onWorker) / importing).toFixed(3)],
    ...[(loading / 1000).toFixed(2), (loading / reading).toFixed(2)],
  ]
}

export const pastDays: Section = {
  name: 'past-days',
  title: 'Past days: importing a CSV file, and loading it for training',
  async run() {
    const table = [
      [
        'layout',
        'jobs',
        'bytes a job',
        'over CSV size',
        'import s',
        'share on main thread',
        'load s',
        'over reading CSV',
      ],
    ]
    for (const layout of Object.keys(LAYOUTS))
      for (const jobs of SIZES) table.push(await measure(layout, jobs))
    return table
  },
}
