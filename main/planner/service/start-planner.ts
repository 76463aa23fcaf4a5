import { homedir } from 'node:os'
import { join, resolve } from 'node:path'
import { workerRunner } from '../tasks/worker-runner'
import type { FileDialogs } from '../workspace/workspaces'
import { Planner } from './planner'

/** The planner as the built app runs it: on the user's folder, the real clock and worker threads. */
export function startPlanner(dialogs?: FileDialogs): Promise<Planner> {
  return Planner.start({
    home: resolve(process.env.LOADLINE_HOME || join(homedir(), 'Loadline')),
    now: () => new Date(),
    // The build puts every bundle of the main process in one folder.
    runTask: workerRunner(join(import.meta.dirname, 'worker.js')),
    dialogs,
  })
}
