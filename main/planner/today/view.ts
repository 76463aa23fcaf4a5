import type { Recorded } from '../../../core/desk/day/events'
import { fairnessOf, type Fairness } from '../../../core/evaluate/fairness'
import type { Context } from '../context'
import { stepName } from './corrections'
import { openDesk } from './desk'
import { hindsightNow, type Hindsight } from './hindsight'
import { lanesOf, type Lane } from './lanes'
import { faceOf, usableOptions, type JobFace } from './proposal'
import { workingDate } from './working-date'

const QUEUE_SHOWN = 100

interface QueuedJob extends JobFace {
  number: number
  /** Every machine that could take it is down. */
  blocked: boolean
}

export interface Step {
  step: number
  what: string
}

interface TodayView extends Hindsight {
  /** The id of the last event. */
  revision: number
  day: number | null
  date: string
  /** The day has jobs, and its date has passed. */
  overnight: boolean
  objective: string
  model: number | null
  /** Some of today's jobs were assigned under another model, or none. */
  modelChanged: boolean
  splitting: boolean
  /** The day's own jobs, without those carried over. */
  jobs: number
  value: number
  projected: number | null
  fairness: Fairness
  lanes: Lane[]
  queue: { count: number; first: QueuedJob[] }
  undo: Step | null
  redo: Step | null
}

export function todayView(context: Context): TodayView {
  const desk = openDesk(context)
  const { state, timeline, run } = desk.live
  const status = run.dispatcher.status()
  const lanes = lanesOf(desk, status)
  const today = workingDate(context)
  const date = desk.day && state.hasOwnJobs() ? desk.day.date : today
  const usable = usableOptions(desk)
  const queue = [...state.queue]
  const stepOf = (records?: readonly Recorded[]): Step | null =>
    records ? { step: records[0].step, what: stepName(desk, records) } : null

  return {
    revision: desk.revision,
    day: desk.day?.id ?? null,
    date,
    overnight: date < today,
    objective: desk.objective.name,
    model: desk.model,
    modelChanged: status.jobs > 0 && [...desk.modelsUsed].some((model) => model !== desk.model),
    splitting: state.splitting,
    jobs: status.jobs,
    value: status.value,
    ...hindsightNow(desk, status),
    projected: status.projected,
    fairness: fairnessOf(lanes.map(({ load }) => load)),
    lanes,
    queue: {
      count: queue.length,
      first: queue
        .slice(0, QUEUE_SHOWN)
        .map(([number, job]) => ({ ...faceOf(job), number, blocked: !job.options.some(usable) })),
    },
    undo: stepOf(timeline.toUndo()),
    redo: stepOf(timeline.toRedo()),
  }
}
