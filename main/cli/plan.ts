import { accessSync, constants } from 'node:fs'
import { dirname } from 'node:path'
import { logTable } from '../../core/export/log-table'
import { planLines } from '../../core/export/plan-lines'
import { portable } from '../../core/schedule/model/build'
import { requireRunnable } from '../../core/schedule/timing/runnable'
import { linesOf, planOf, type Plan } from '../../core/schedule/timing/plan'
import { Search } from '../../core/schedule/search/search'
import { CLOCK_OBJECTIVE_WORDS } from '../../core/words/clock-words'
import { formatCount } from '../../core/words/format'
import { writeCsv, writeXlsx } from '../files/write-table'
import { explainingDisk } from '../store/disk-fault'
import { checkOutput, writeOutput } from './output'
import { describeChanges, describePlan, describeProof } from './plan-report'
import { readRequest, type PlanRequest, type RequestFlags } from './plan-request'
import { sharedTime } from './plan-task'
import { searchOnAllCores } from './plan-threads'
import { sideFiles } from './reading'

interface PlanFlags extends RequestFlags {
  out: string
  seconds: number
  seed: number
}

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const

export async function run(file: string, flags: PlanFlags): Promise<void> {
  checkOutput(flags.out, [file, flags.model, flags.from, ...sideFiles(flags)])
  explainingDisk(flags.out, () => accessSync(dirname(flags.out), constants.W_OK))
  const request = await readRequest(file, flags)
  const { whole, earlier } = request
  const part = earlier?.part.problem ?? whole

  // The handlers stay to the end, so that a second Ctrl+C cannot cost the plan that is being written.
  const interruption = new AbortController()
  for (const signal of STOP_SIGNALS) process.on(signal, () => interruption.abort())
  console.error(`Searching for up to ${flags.seconds} s. Ctrl+C stops sooner, and keeps the best plan.`)
  const search = new Search(part, { seed: flags.seed, start: earlier?.part.sequence })
  await searchOnAllCores(search, {
    problem: portable(part, whole),
    seed: flags.seed,
    // The seconds count from the command's start, but slow reading never takes more than half of them.
    until: Math.max(performance.timeOrigin + 1000 * flags.seconds, sharedTime() + 500 * flags.seconds),
    signal: interruption.signal,
    onProgress(used) {
      const best = `${CLOCK_OBJECTIVE_WORDS[part.objective].value} ${formatCount(search.value, 'minute')}`
      showStatus(`${Math.round(100 * used)}%: ${best}`)
    },
  })
  showStatus('')

  const plan = planOf(whole, earlier ? earlier.part.join(search.best) : search.best)
  requireRunnable(whole, plan)
  writePlan(flags.out, request, plan)
  if (interruption.signal.aborted) console.error(`Stopped early. The best plan so far is in ${flags.out}.`)
  console.log(describePlan(whole, plan).join('\n'))
  if (earlier) console.log(describeChanges(whole, plan, earlier).join('\n'))
  if (part.jobCount > 0) console.log(describeProof(whole, plan, part, search))
}

/** Machine by machine, in the order of running. The column `pinned` is there for the user to fill. */
function writePlan(path: string, { book, whole, earlier }: PlanRequest, plan: Plan): void {
  const byJob = planLines({ ...whole, jobs: book.jobs }, plan, (job) => book.days[job])
  const lines = linesOf(whole, plan)
    .flat()
    .map((job) => ({ ...byJob[job], isPinned: earlier?.rowOf[job]?.isPinned }))
  const rows = logTable(lines, { pinned: ({ isPinned }) => (isPinned ? 'yes' : undefined) })
  writeOutput(path, /\.xlsx$/i.test(path) ? writeXlsx([{ name: 'Plan', rows }]) : writeCsv(rows))
}

function showStatus(line: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${line}`)
}
