import { call } from '../shared/client'
import { query, type Query } from '../shared/query.svelte'
import type { OrderView, StepView } from './types'

/** The job that the planner is looking at, with its order. Make it while a component is being set up. */
export class Selection {
  job = $state<number>()
  /** The row that the keys are on. It may have no job. */
  machine = $state<string>()
  /** A job that was chosen away from the timeline, which is yet to bring it into view. */
  sought = $state.raw<{ job: number; takesFocus: boolean }>()
  private earlyKey?: string
  private readonly answer: Query<{ job: number; order?: OrderView } | undefined>

  constructor(now: () => number) {
    this.answer = query(async () => {
      const { job } = this
      if (job === undefined) return undefined
      void now()
      // An order that was cancelled, undone or closed with its day can no longer be shown.
      return call('clock.order', { job }).then(
        (order) => ({ job, order }),
        () => {
          this.earlyKey = undefined
          return { job }
        },
      )
    })
  }

  /** The last order stays until the next has been read, so that its panel does not flicker. */
  get order(): OrderView | undefined {
    return this.job === undefined ? undefined : this.answer.value?.order
  }

  get step(): StepView | undefined {
    return this.order?.jobs.find(({ job }) => job === this.answer.value?.job)
  }

  /** The step, once it is the chosen job's. Only then may a key act on it. */
  get current(): StepView | undefined {
    return this.step?.job === this.job ? this.step : undefined
  }

  choose(job: number | undefined, machine?: string): void {
    this.job = job
    this.machine = machine
    this.earlyKey = undefined
  }

  seek(job: number, { takesFocus = true } = {}): void {
    this.job = job
    this.sought = { job, takesFocus }
    this.earlyKey = undefined
  }

  /** Keeps a key that is pressed while the chosen job is still being read, so that it can act once it has been. */
  keepKey(key: string | undefined): void {
    if (this.job !== undefined && this.answer.value?.job !== this.job) this.earlyKey = key
  }

  takeKey(): string | undefined {
    const key = this.earlyKey
    this.earlyKey = undefined
    return key
  }
}
