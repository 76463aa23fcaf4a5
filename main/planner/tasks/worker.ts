import { parentPort, workerData } from 'node:worker_threads'
import { InputError } from '../../../core/problem/input-error'
import { setWordingLocale } from '../../../core/words/locale'
import type { TaskName } from '../task'
import { performTask } from './registry'
import type { WorkerMessage } from './worker-runner'

const PROGRESS_EVERY_MS = 80

async function work(
  { name, input, locale }: { name: TaskName; input: unknown; locale?: string },
  post: (message: WorkerMessage) => void,
): Promise<void> {
  setWordingLocale(locale)
  let reported = -Infinity
  try {
    const output = await performTask(name, input, (fraction, step) => {
      if (performance.now() - reported < PROGRESS_EVERY_MS) return
      reported = performance.now()
      post({ type: 'progress', fraction, step })
    })
    post({ type: 'done', output })
  } catch (error) {
    if (error instanceof InputError) post({ type: 'refused', fault: error.fault })
    else post({ type: 'failed', error: error instanceof Error ? error : new Error(String(error)) })
  }
}

// This runs as a thread under Node, and as a utility process under Electron, which stops it when it has answered.
if (parentPort) await work(workerData, (message) => parentPort?.postMessage(message))
else
  process.parentPort.on(
    'message',
    ({ data }) => void work(data, (message) => process.parentPort.postMessage(message)),
  )
