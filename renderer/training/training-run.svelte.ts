import type { TaskProgress } from '../../main/planner/protocol'
import type { Recipe } from '../../main/planner/training/recipe'
import { call, onProgress } from '../shared/client'
import type { Shell } from '../shared/shell'

/** The training or check under way. It goes on while the user is on another screen, and is found again. */
export class TrainingRun {
  progress = $state.raw<TaskProgress>()
  private waiting = $state(false)

  constructor(private readonly shell: Shell) {
    $effect(() => {
      let heard = false
      const follow = (progress: TaskProgress): void => {
        if (!progress.task.startsWith('training.')) return
        heard = true
        if (!progress.ended) this.progress = progress
        else if (progress.call === this.progress?.call) this.progress = undefined
      }
      void shell.attempt(async () => {
        for (const progress of await call('tasks.running')) if (!heard) follow(progress)
      })
      return onProgress(follow)
    })
  }

  get isTraining(): boolean {
    return this.waiting || this.progress?.task === 'training.train'
  }

  get isChecking(): boolean {
    return this.progress?.task === 'training.check'
  }

  async train(recipe: Recipe): Promise<void> {
    this.waiting = true
    await this.cancel()
    const id = await this.shell.attempt(() => call('training.train', recipe))
    this.waiting = false
    if (id === undefined) return
    this.shell.toast(`Model ${id} is trained and active.`)
    if (recipe.days.length > 1) await this.check(id)
  }

  async check(id: number): Promise<void> {
    await this.shell.attempt(() => call('training.check', { id }))
  }

  cancel = async (): Promise<void> => {
    const { progress } = this
    if (progress) await this.shell.attempt(() => call('tasks.cancel', { call: progress.call }))
  }
}
