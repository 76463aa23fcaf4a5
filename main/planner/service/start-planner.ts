import { homedir } from 'node:os'
import { join, resolve } from 'node:path'
import { WORKER_SCRIPT, workerRunner } from '../tasks/worker-runner'
import type { FileDialogs } from '../workspace/workspaces'
import { Planner } from './planner'

/** The planner as the built app runs it: on the user's folder, the real clock and, unless told otherwise, worker threads. */
export function startPlanner(dialogs?: FileDialogs, runTask = workerRunner(WORKER_SCRIPT)): Promise<Planner> {
  return Planner.start({
    home: resolve(process.env.LOADLINE_HOME || join(homedir(), 'Loadline')),
    now: () => new Date(),
    runTask,
    dialogs,
  })
}
