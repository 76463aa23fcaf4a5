import { Dispatcher } from '../assign/dispatcher'
import { LAG_STAGES, lagStage } from '../assign/guard'
import { jobAt, type Day } from '../problem/day'
import type { OnProgress } from '../problem/progress'
import type { Model } from '../learn/model'

const MOST_DAYS = 4
const MOST_JOBS = 250
const MOST_AMOUNTS = 20_000
const SCENARIOS = 5

/**
 * Replays the latest days with the early guard off, to see how far steering normally falls behind the
 * fallback rule. Long days are thinned, which bounds the work and errs toward a patient guard.
 */
export function measureUsualLag(model: Model, days: readonly Day[], onProgress: OnProgress): number[] {
  const usualJobs = model.jobs / model.days
  const stride = Math.ceil(usualJobs / MOST_JOBS)
  const thinned: Model = {
    ...model,
    jobs: model.jobs / stride,
    certificate: { lower: model.certificate.lower / stride, upper: model.certificate.upper / stride },
    pattern: { ...model.pattern, lengths: model.pattern.lengths.map((jobs) => Math.ceil(jobs / stride)) },
    usualLag: new Array<number>(LAG_STAGES).fill(Infinity),
  }

  const lags = new Array<number>(LAG_STAGES).fill(0)
  let amounts = 0
  for (const [index, day] of days.slice(-MOST_DAYS).reverse().entries()) {
    if (amounts > MOST_AMOUNTS) break
    onProgress(Math.max(index / MOST_DAYS, amounts / MOST_AMOUNTS), 'Replaying past days')
    const dispatcher = new Dispatcher({ model: thinned, tuning: { steering: { scenarios: SCENARIOS } } })
    for (let t = 0; t < day.ids.length; t += stride) {
      const job = jobAt(day, t)
      dispatcher.record(job, dispatcher.choose(job).shares)
      const stage = lagStage(t + 1, usualJobs)
      lags[stage] = Math.max(lags[stage], dispatcher.lag())
    }
    amounts += day.load.length / stride
  }
  return lags
}
