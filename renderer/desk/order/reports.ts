import type { StepView } from '../types'

export const REPORTS = {
  started: 'It started',
  resumed: 'It went on',
  paused: 'It was paused',
  part: 'Part of it is made',
  finished: 'It was finished',
  notStarted: 'It has not started yet',
  notFinished: 'It is still running',
}
type ReportKind = keyof typeof REPORTS

/** What can be said of a job as it stands, the likeliest first. */
export function reportsFor({ status, assumed }: StepView): ReportKind[] {
  const unstart: ReportKind[] = assumed.start ? ['notStarted'] : []
  switch (status) {
    case 'queued':
      return []
    case 'waiting':
      return ['started', 'finished']
    case 'running':
      return ['finished', 'part', 'paused', 'started', 'notFinished', ...unstart]
    case 'paused':
      return ['resumed', 'part', 'finished']
    case 'done':
      return assumed.end
        ? ['finished', 'notFinished', 'part', 'started', ...unstart]
        : ['finished', 'started']
  }
}
