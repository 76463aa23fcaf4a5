import { Dispatcher } from '../assign/dispatcher'
import { LAG_STAGES, lagStage } from '../assign/guard'
import type { Model } from '../model/model'
import { jobAt, type Day } from '../../problem/day'
import type { OnProgress } from '../../problem/progress'
import { LAG_REPLAY } from './parameters'

/** Replays the latest days with the early guard off, to see how far either layer normally lags the fallback rule. */
export function measureUsualLag(
  model: Omit<Model, 'usualLag'>,
  days: readonly Day[],
  onProgress: OnProgress,
): number[] {
  const { mostDays, mostJobsADay, mostAmounts, scenarios } = LAG_REPLAY
  const usualJobs = model.jobs / model.days
  const stride = Math.ceil(usualJobs / mostJobsADay)
  const thinned: Model = {
    ...model,
    jobs: model.jobs / stride,
    certificate: { lower: model.certificate.lower / stride, upper: model.certificate.upper / stride },
    pattern: { ...model.pattern, lengths: model.pattern.lengths.map((jobs) => Math.ceil(jobs / stride)) },
    profile: model.profile?.map((loads) => loads.map((load) => load / stride)),
    usualLag: new Array<number>(LAG_STAGES).fill(Infinity),
  }

  const lags = new Array<number>(LAG_STAGES).fill(0)
  let amounts = 0
  for (const [index, day] of days.slice(-mostDays).reverse().entries()) {
    if (amounts > mostAmounts) break
    onProgress(Math.max(index / mostDays, amounts / mostAmounts), 'Replaying past days')
    for (const policy of ['steered', 'weights'] as const) {
      const dispatcher = new Dispatcher({ model: thinned, policy, tuning: { steering: { scenarios } } })
      for (let t = 0; t < day.ids.length; t += stride) {
        const job = jobAt(day, t)
        dispatcher.record(job, dispatcher.choose(job).shares)
        const stage = lagStage(t + 1, usualJobs)
        lags[stage] = Math.max(lags[stage], dispatcher.lag())
      }
    }
    amounts += day.load.length / stride
  }
  return lags
}
