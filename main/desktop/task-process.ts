import { utilityProcess } from 'electron'
import { InputError } from '../../core/problem/input-error'
import { wordingLocale } from '../../core/words/locale'
import type { TaskRunner } from '../planner/tasks/running-tasks'
import { followWorker, WORKER_SCRIPT } from '../planner/tasks/worker-runner'

/**
 * A process for each task. Under Electron all the threads of a process share one heap of 4 GB, and whichever
 * exhausts it ends them all, so only a process of its own keeps a large import from taking the desk with it.
 */
export const runInProcess: TaskRunner = (name, input, onProgress, signal) => {
  const child = utilityProcess.fork(WORKER_SCRIPT, [], { serviceName: 'Loadline task' })
  return new Promise((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason))
    child.on('message', followWorker({ resolve, reject, onProgress, signal }))
    // The process reports faults of its own as messages, so a silent end came from V8 or the system.
    const ended = (detail: string): void =>
      reject(
        new InputError(
          `The work in the background was ended (${detail}), most likely for lack of memory. Nothing was changed.`,
          'Try fewer days or a smaller file.',
        ),
      )
    child.on('error', (type) => ended(type))
    child.on('exit', (status) => ended(`exit status ${status}`))
    child.postMessage({ name, input, locale: wordingLocale() })
  }).finally(() => {
    // A process that has not started yet cannot be killed.
    if (!child.kill()) child.once('spawn', () => child.kill())
  })
}
