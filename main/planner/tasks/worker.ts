import { parentPort, workerData } from 'node:worker_threads'
import { InputError } from '../../../core/problem/input-error'
import type { TaskName } from '../task'
import { performTask } from './registry'
import type { WorkerMessage } from './worker-runner'

const PROGRESS_EVERY_MS = 80

async function work(post: (message: WorkerMessage) => void): Promise<void> {
  let reported = -Infinity
  try {
    const output = await performTask(workerData.name as TaskName, workerData.input, (fraction, step) => {
      if (performance.now() - reported < PROGRESS_EVERY_MS) return
      reported = performance.now()
      post({ type: 'progress', fraction, step })
    })
    post({ type: 'done', output })
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    post({ type: 'refused', fault: error.fault })
  }
}

await work((message) => parentPort?.postMessage(message))
