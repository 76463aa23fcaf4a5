import { Worker } from 'node:worker_threads'
import { InputError, type Fault } from '../../../core/problem/input-error'
import { errorCode } from '../../store/disk'
import type { TaskRunner } from './running-tasks'

export type WorkerMessage =
  | { type: 'progress'; fraction: number; step: string }
  | { type: 'done'; output: unknown }
  | { type: 'refused'; fault: Fault }

const HEAP_MB = 4096

/** A thread for each task: cancelling is immediate, its memory is given back, and a crash harms nothing. */
export function workerRunner(script: string): TaskRunner {
  return (name, input, onProgress, signal) =>
    new Promise((resolve, reject) => {
      const worker = new Worker(script, {
        workerData: { name, input },
        resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
      })
      signal.addEventListener('abort', () => {
        reject(signal.reason)
        void worker.terminate()
      })
      worker.on('message', (message: WorkerMessage) => {
        if (signal.aborted) return
        if (message.type === 'progress') onProgress(message.fraction, message.step)
        else if (message.type === 'done') resolve(message.output)
        else reject(new InputError(message.fault.cause, message.fault.remedy, message.fault.place))
      })
      worker.on('error', (error) => reject(crash(error)))
      worker.on('exit', (status) => reject(crash(new Error(`exit status ${status}`))))
    })
}

function crash(error: Error): Error {
  if (errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY')
    return new InputError(
      'The work in the background ran out of memory, and nothing was changed.',
      'Try fewer days or a smaller file.',
    )
  return new Error(`the work in the background stopped: ${error.message}`, { cause: error })
}
