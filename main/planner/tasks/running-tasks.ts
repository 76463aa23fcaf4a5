import type { OnProgress } from '../../../core/problem/progress'
import { Cancelled } from '../failure'
import type { TaskProgress } from '../protocol'
import type { TaskInput, TaskName, TaskOutput } from '../task'

/** Performs a task somewhere, and rejects with the signal's reason once that is aborted. */
export type TaskRunner = (
  name: TaskName,
  input: unknown,
  onProgress: OnProgress,
  signal: AbortSignal,
) => Promise<unknown>

export class RunningTasks {
  private readonly running = new Set<{ progress: TaskProgress; stop: AbortController }>()

  constructor(
    private readonly runner: TaskRunner,
    private readonly report: (progress: TaskProgress) => void,
  ) {}

  async run<Name extends TaskName>(
    call: string,
    task: Name,
    input: TaskInput<Name>,
  ): Promise<TaskOutput<Name>> {
    const entry = {
      progress: { call, task, fraction: 0, step: '', ended: false },
      stop: new AbortController(),
    }
    const update = (change: Partial<TaskProgress>): void =>
      this.report({ ...Object.assign(entry.progress, change) })
    this.running.add(entry)
    update({})
    try {
      const { signal } = entry.stop
      const output = await this.runner(task, input, (fraction, step) => update({ fraction, step }), signal)
      signal.throwIfAborted()
      return output as TaskOutput<Name>
    } finally {
      this.running.delete(entry)
      update({ ended: true })
    }
  }

  list(): TaskProgress[] {
    return [...this.running].map(({ progress }) => progress)
  }

  cancel(call: string): void {
    for (const { progress, stop } of this.running) if (progress.call === call) stop.abort(new Cancelled())
  }

  cancelAll(): void {
    for (const { call } of this.list()) this.cancel(call)
  }
}
