import type { Recorded } from '../../../core/day/events'
import { fairnessOf, type Fairness } from '../../../core/evaluate/fairness'
import type { Job } from '../../../core/problem/job'
import type { Context } from '../context'
import { boundNow, type Bound } from './bound'
import { stepName } from './corrections'
import { openDesk } from './desk'
import { lanesOf, type Lane } from './lanes'
import { usableOptions } from './proposal'
import { workingDate } from './working-date'

const QUEUE_SHOWN = 100

export interface QueuedJob extends Pick<Job, 'id' | 'type' | 'quantity'> {
  number: number
  /** Every machine that could take it is down. */
  blocked: boolean
}

export interface Step {
  step: number
  what: string
}

export interface TodayView {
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
  bound: Bound
  projected: number | null
  earliestFinish: number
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
    bound: boundNow(desk, status),
    projected: status.projected,
    earliestFinish: status.earliestFinish,
    fairness: fairnessOf(lanes.map(({ load }) => load)),
    lanes,
    queue: {
      count: queue.length,
      first: queue.slice(0, QUEUE_SHOWN).map(([number, { id, type, quantity, options }]) => ({
        number,
        id,
        type,
        quantity,
        blocked: !options.some(usable),
      })),
    },
    undo: stepOf(timeline.toUndo()),
    redo: stepOf(timeline.toRedo()),
  }
}
