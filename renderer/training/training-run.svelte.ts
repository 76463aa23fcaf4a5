import type { TaskProgress } from '../../main/planner/protocol'
import type { Recipe } from '../../main/planner/training/recipe'
import { call, onProgress } from '../shared/client'
import type { Shell } from '../shared/shell'

/** The training or check under way. It goes on while the user is on another screen, and is found again. */
export class TrainingRun {
  progress = $state.raw<TaskProgress>()
  /** Set from the click on, before the training reports any progress. */
  private starting = $state.raw<AbortController>()

  /** A model that is trained, but that the screen has not heard of yet. */
  private awaited = $state<number>()
  private checksAsked = $state(0)

  constructor(
    private readonly shell: Shell,
    newestModel: () => number,
  ) {
    $effect(() => {
      if (this.awaited !== undefined && newestModel() >= this.awaited) this.awaited = undefined
    })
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
    return this.starting !== undefined || this.awaited !== undefined || this.isAt('training.train')
  }

  get isChecking(): boolean {
    return this.checksAsked > 0 || this.isAt('training.check')
  }

  /** Whether that task is running, in its form for either desk. */
  private isAt(task: string): boolean {
    return this.progress?.task === task || this.progress?.task === `${task}Clock`
  }

  async train(recipe: Recipe): Promise<void> {
    const cancelling = this.cancel()
    const { signal } = (this.starting = new AbortController())
    await cancelling
    const id = await this.shell.attempt(() => call('training.train', recipe, { signal }))
    this.starting = undefined
    this.awaited = id
    if (id === undefined) return
    this.shell.toast(`Model ${id} is trained and active.`)
    if (recipe.days.length > 1) await this.check(id)
  }

  async check(id: number): Promise<void> {
    this.checksAsked++
    await this.shell.attempt(() => call('training.check', { id }))
    this.checksAsked--
  }

  cancel = async (): Promise<void> => {
    const { progress, starting } = this
    starting?.abort()
    if (progress) await this.shell.attempt(() => call('tasks.cancel', { call: progress.call }))
  }
}
