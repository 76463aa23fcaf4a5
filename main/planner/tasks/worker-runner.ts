import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { InputError, type Fault } from '../../../core/problem/input-error'
import type { OnProgress } from '../../../core/problem/progress'
import { wordingLocale } from '../../../core/words/locale'
import { errorCode } from '../../store/disk'
import type { TaskRunner } from './running-tasks'

export type WorkerMessage =
  | { type: 'progress'; fraction: number; step: string }
  | { type: 'done'; output: unknown }
  | { type: 'refused'; fault: Fault }
  | { type: 'failed'; error: Error }

/** The build puts every bundle of the main process in one folder. */
export const WORKER_SCRIPT = join(import.meta.dirname, 'worker.js')
const HEAP_MB = 4096

/**
 * A thread for each task: cancelling is immediate, and its memory is given back. For plain Node only, where
 * each thread has a heap of its own.
 */
export function workerRunner(script: string): TaskRunner {
  return (name, input, onProgress, signal) =>
    new Promise((resolve, reject) => {
      const worker = new Worker(script, {
        workerData: { name, input, locale: wordingLocale() },
        resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
      })
      signal.addEventListener('abort', () => {
        reject(signal.reason)
        void worker.terminate()
      })
      worker.on('message', followWorker({ resolve, reject, onProgress, signal }))
      worker.on('error', (error) => reject(crash(error)))
      worker.on('exit', (status) => reject(crash(new Error(`exit status ${status}`))))
    })
}

interface Caller {
  resolve(output: unknown): void
  reject(error: Error): void
  onProgress: OnProgress
  signal: AbortSignal
}

/** Passes on what a worker says, be it a thread or a process. */
export function followWorker({
  resolve,
  reject,
  onProgress,
  signal,
}: Caller): (message: WorkerMessage) => void {
  return (message) => {
    if (signal.aborted) return
    if (message.type === 'progress') onProgress(message.fraction, message.step)
    else if (message.type === 'done') resolve(message.output)
    else if (message.type === 'failed') reject(crash(message.error))
    else reject(new InputError(message.fault.cause, message.fault.remedy, message.fault.place))
  }
}

function crash(error: Error): Error {
  if (errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY')
    return new InputError(
      'The work in the background ran out of memory, and nothing was changed.',
      'Try fewer days or a smaller file.',
    )
  return new Error(`the work in the background stopped: ${error.message}`, { cause: error })
}
