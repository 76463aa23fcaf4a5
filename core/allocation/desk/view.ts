import type { Now } from '../../events/events'
import { stepsOf, type Step } from '../../events/steps'
import type { JobRecord } from '../../problem/job'
import type { GuardStatus } from '../../problem/policy'
import { fairnessOf, type Fairness } from '../../statistics/fairness'
import { faceOf, usableOptions } from './advice'
import type { AllocationDesk } from './desk'
import type { Hindsight, HindsightFigures } from './hindsight'
import { lanesOf, type Lane } from './lanes'

const QUEUE_SHOWN = 100

interface QueuedJob extends JobRecord {
  number: number
  /** Every machine that could take it is down. */
  blocked: boolean
}

interface AllocationView extends HindsightFigures {
  /** The id of the last event. */
  revision: number
  day: number | null
  date: string
  /** The day has jobs, and its date has passed. */
  overnight: boolean
  objective: string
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

export function viewOf(desk: AllocationDesk, hindsight: Hindsight, now: Now): AllocationView {
  const { state, day } = desk
  const status = desk.scheduler.status(state, now)
  const lanes = lanesOf(desk, status)
  const date = day && state.ownCount > 0 ? day.date : now.date
  return {
    revision: desk.revision,
    day: day?.id ?? null,
    date,
    overnight: date < now.date,
    objective: desk.setting.objective.name,
    splitting: state.splitting,
    jobs: status.jobs,
    value: status.value,
    ...hindsight.figures(status),
    projected: status.projected,
    fairness: fairnessOf(lanes.map(({ load }) => load)),
    lanes,
    queue: { count: state.queue.size, first: headOfQueue(desk) },
    ...stepsOf(desk),
  }
}

function headOfQueue(desk: AllocationDesk): QueuedJob[] {
  const usable = usableOptions(desk)
  const head: QueuedJob[] = []
  for (const [number, job] of desk.state.queue) {
    if (head.length === QUEUE_SHOWN) break
    head.push({ ...faceOf(job), number, blocked: !job.options.some(usable) })
  }
  return head
}

const CHART_POINTS = 400

/** `note` is the operator's reason for forcing the fallback. */
export function guardOf({
  scheduler,
  state: day,
}: AllocationDesk): GuardStatus & { since: string | null; note?: string } {
  const { state, reason, sinceJob, forced, pressure, since } = scheduler.supervision(day)
  return { state, reason, sinceJob, forced, pressure, since, note: day.forced?.reason }
}

/** The guard's pressure through the day. Each point is the highest of the jobs that it stands for. */
export function pressureChart({ scheduler, state }: AllocationDesk): { job: number; pressure: number }[] {
  const { pressures } = scheduler.supervision(state)
  const stride = Math.ceil(pressures.length / CHART_POINTS)
  const points = []
  for (let start = 0; start < pressures.length; start += stride) {
    const part = pressures.slice(start, start + stride)
    points.push({ job: start + part.length, pressure: Math.max(...part) })
  }
  return points
}
