import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { setImmediate, setTimeout } from 'node:timers/promises'
import { Worker } from 'node:worker_threads'
import type { PortableProblem } from '../../core/schedule/model/build'
import type { Sequence } from '../../core/schedule/timing/plan'
import type { Search } from '../../core/schedule/search/search'
import { SHARING_MS, sharedTime, usedOf, type Period, type SearchTask } from './plan-task'

const WORKER_SCRIPT = join(import.meta.dirname, 'plan-worker.js')
/** More threads than this add little, since all start their rounds from the same best plan. */
const MOST_THREADS = 16
/** Each thread holds its own tables. All together get this many options and cells of jobs by machines, about 500 MB. */
const MOST_CELLS = 8_000_000
/** The main thread looks at signals and messages this often. A search that ends within the first starts no worker. */
const TURN_MS = 25
/** How long workers get to hand over their last plans. */
const HAND_OVER_MS = 300

export interface ThreadSettings {
  problem: PortableProblem
  seed: number
  until: number
  signal: AbortSignal
  onProgress(used: number): void
}

/** Drives the search until its time is up, with the other cores searching beside it and sharing their best. */
export async function searchOnAllCores(search: Search, settings: ThreadSettings): Promise<void> {
  const { problem, seed, until, signal, onProgress } = settings
  const period = { from: sharedTime(), to: until }
  signal.addEventListener('abort', () => (period.to = period.from))
  if (!takeTurn(search, period)) return

  const affordable = Math.floor(
    MOST_CELLS /
      (problem.numbers.jobCount * problem.numbers.machineCount + problem.numbers.optionMachine.length),
  )
  const count = Math.max(1, Math.min(availableParallelism(), MOST_THREADS, affordable)) - 1
  const workers = Array.from({ length: count }, (_, k) =>
    startWorker(search, { problem, start: search.best, seed: seed * MOST_THREADS + k + 1, until }),
  )
  const exits = Promise.all(workers.map((worker) => new Promise((resolve) => worker.on('exit', resolve))))
  let shared = { best: search.best, at: sharedTime() }
  while (takeTurn(search, period)) {
    await setImmediate()
    if (sharedTime() < shared.at + SHARING_MS) continue
    if (search.best !== shared.best) for (const worker of workers) worker.postMessage(search.best)
    shared = { best: search.best, at: sharedTime() }
    onProgress(usedOf(period))
  }
  for (const worker of workers) worker.postMessage(null)
  await Promise.race([exits, setTimeout(HAND_OVER_MS, null, { ref: false })])
  await Promise.all(workers.map((worker) => worker.terminate()))
}

/** Says whether there is more to do. */
function takeTurn(search: Search, period: Period): boolean {
  for (const end = sharedTime() + TURN_MS; sharedTime() < end;)
    if (!search.advance(usedOf(period))) return false
  return true
}

function startWorker(search: Search, task: SearchTask): Worker {
  return new Worker(WORKER_SCRIPT, { workerData: task })
    .on('message', (sequence: Sequence) => search.offer(sequence))
    .on('error', ({ message }: Error) =>
      console.error(`One thread of the search stopped, and the others go on: ${message}`),
    )
}
