import type { OnProgress } from '../../../core/problem/progress'
import { dataTasks } from '../data/tasks'
import { importingTasks } from '../importing/tasks'
import { logTasks } from '../log/tasks'
import { todayTasks } from '../today/tasks'
import { trainingTasks } from '../training/tasks'

/** Work too long for the main thread. Input and output cross by structured clone. */
const tasks = {
  ...importingTasks,
  ...dataTasks,
  ...trainingTasks,
  ...todayTasks,
  ...logTasks,
} satisfies Record<string, (input: never, onProgress: OnProgress) => unknown>

export type TaskName = keyof typeof tasks
export type TaskInput<Name extends TaskName> = Parameters<(typeof tasks)[Name]>[0]
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof tasks)[Name]>>

export function performTask(name: TaskName, input: unknown, onProgress: OnProgress): unknown {
  const task: (input: never, onProgress: OnProgress) => unknown = tasks[name]
  return task(input as never, onProgress)
}
