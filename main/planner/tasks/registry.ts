import type { OnProgress } from '../../../core/problem/progress'
import { dataTasks } from '../data/tasks'
import { watchTasks } from '../erp/watch/tasks'
import { importingTasks } from '../importing/tasks'
import { logTasks } from '../log/tasks'
import type { Task, TaskName, TasksByRoom } from '../task'
import { deskTasks } from '../desk/tasks'
import { allocationTasks } from '../allocation/tasks'
import { trainingTasks } from '../training/tasks'

const tasksByRoom: Record<string, Record<string, Task>> = {
  importing: importingTasks,
  data: dataTasks,
  training: trainingTasks,
  allocation: allocationTasks,
  desk: deskTasks,
  log: logTasks,
  watch: watchTasks,
} satisfies TasksByRoom

const tasks: Record<TaskName, Task> = Object.assign({}, ...Object.values(tasksByRoom))

export function performTask(name: TaskName, input: unknown, onProgress: OnProgress): unknown {
  return tasks[name](input as never, onProgress)
}
