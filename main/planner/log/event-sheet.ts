import { localStamp } from '../events/working-date'
import type { LoggedDay } from './days'
import type { LogEntry } from './entries'
import { type Sheet, yesOrNo, sheetOf } from './sheet'

export function eventSheet(entries: readonly LogEntry[], days: readonly LoggedDay[]): Sheet {
  const labels = new Map(days.map(({ id, label }) => [id, label]))
  return sheetOf<LogEntry>(
    'Events',
    [
      ['day', 'The working day on which it was recorded.', ({ day }) => labels.get(day)],
      ['recorded at', 'When it was recorded.', ({ at }) => localStamp(new Date(at)), 'date and time'],
      ['event', 'Its kind, for sorting and filtering.', ({ kind }) => kind],
      ['what', 'What happened, in words.', ({ what }) => what],
      ['job', 'The ID of the job that it is about.', ({ job }) => job],
      ['type', "That job's type.", ({ type }) => type],
      ['machine', 'The machine that it is about.', ({ machine }) => machine],
      ['recommended', 'What was recommended, for an assignment.', ({ recommended }) => recommended],
      [
        'overridden',
        'Whether the assignment went against the recommendation. A later move is an event of its own.',
        ({ kind, overridden }) => (kind === 'assigned' ? yesOrNo(overridden) : null),
      ],
      ['reason', 'The reason that the operator gave.', ({ reason }) => reason],
      ['why', 'The reason that Loadline gave for an assignment.', ({ why }) => why],
      ['policy', 'The rule that was in charge.', ({ policy }) => policy],
      ['model', 'The number of the model that was active.', ({ model }) => model],
      ['guard', 'The fallback status at the time.', ({ guard }) => guard],
      ['undone', 'Whether it was taken back, and not redone.', ({ undone }) => yesOrNo(undone)],
      ['via', 'The way it came in: screen, file, folder or api.', ({ via }) => via],
    ],
    entries,
  )
}
