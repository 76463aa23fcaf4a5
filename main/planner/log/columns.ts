import type { JobField } from '../../../core/problem/job-fields'
import type { Words } from '../../../core/words/words'
import type { OutputRow } from '../../files/write-table'
import type { LogSheet } from './sheets'

type Meaning = [meaning: string, unit?: string]

const WALL_TIME = "date and time, on the shop's clock"

const FIELDS: Record<JobField, Meaning> = {
  type: ['What kind of job it is.'],
  quantity: ['How much of it was ordered.', "the data's own"],
  order: ['The order that the job is a step of.'],
  step: ['Its step. It waits until the lower steps of its order have ended.'],
  arrival: ['When its order arrived.', WALL_TIME],
  due: ['When its order is due.', WALL_TIME],
  priority: ["Its order's weight. A larger one counts more, and none counts as 1."],
  family: ['What a machine must be set up for to run it.'],
  earliest: ['When its material is there.', WALL_TIME],
  needs: ['The people and tools that it holds beside its machine.'],
  wait: ['The time after its end before what follows may start.', 'minutes'],
  transfer: ['How many pieces go on to the next step together.', "the data's own"],
  after: ['The jobs, or the steps of its order, that it waits for.'],
}

function allocationColumns({ kind, amount }: Words): Record<string, Meaning> {
  return {
    ...FIELDS,
    day: ['The last working day of this workbook on which the job stood. Each job is listed once.'],
    job: ["The job's ID. A job that loads several machines has a row for each."],
    option: ['The path that was taken, or "split" for a job that was shared out.'],
    machine: ['The machine that it loads, by its present name.'],
    load: [
      `Its ${amount} there: the real one where that was reported, and without any changeover.`,
      kind === 'shop' ? 'minutes' : "the data's own",
    ],
    status: [
      'Assigned, moved, carried over or done. On the clock also running, paused, or part done on a machine that it left.',
    ],
    'assigned at': ['When it got its machine.', 'date and time'],
    recommended: ['What Loadline recommended.'],
    overridden: ['Whether a person put it elsewhere, then or by a later move.'],
    reason: ['The reason that the operator gave.'],
    why: ['The reason that Loadline gave.'],
    policy: ['The rule that made the recommendation.'],
    model: ['The number of the model that was active.'],
    guard: ['The fallback status at the time.'],
    start: [
      'When it starts, with its changeover. Empty for a job that cannot be finished as things stand.',
      WALL_TIME,
    ],
    end: [
      'When it ends. Work pauses outside shifts, so this can be later than start + changeover + load.',
      WALL_TIME,
    ],
    changeover: ['The time to set the machine up for it.', 'minutes'],
    late: ["By how much its order misses its due time. It stands at the order's last step.", 'minutes'],
    assumed: [
      'Which of its past times come from the plan, with nobody having reported them. "load" means that its start and end are known, but do not say how long it ran.',
    ],
  }
}

export function allocationSheet(rows: OutputRow[], words: Words): LogSheet {
  const known = allocationColumns(words)
  const columns = rows[0].map(String).map((name) => ({ name, meaning: known[name][0], unit: known[name][1] }))
  return { name: 'Allocations', rows, columns }
}

/** The sheets, followed by one that says what each of their columns means. */
export function withColumnsSheet(sheets: readonly LogSheet[]): Pick<LogSheet, 'name' | 'rows'>[] {
  const explained = sheets.flatMap((sheet) =>
    sheet.columns.map(({ name, meaning, unit }) => [sheet.name, name, unit, meaning]),
  )
  return [...sheets, { name: 'Columns', rows: [['sheet', 'column', 'unit', 'meaning'], ...explained] }]
}
