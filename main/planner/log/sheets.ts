import type { DaySummary } from '../../../core/events/events'
import type { DayReport } from '../../../core/events/figures'
import { groupBy } from '../../../core/problem/group-by'
import { parseObjective, ratioToBound } from '../../../core/problem/objective'
import { fairnessOf, type Fairness } from '../../../core/statistics/fairness'
import type { Words } from '../../../core/words/words'
import type { OutputRow } from '../../files/write-table'
import { localStamp } from '../events/working-day'
import type { DayJob } from './day-job'
import type { LoggedDay } from './days'
import type { EventEntry } from './entries'
import type { ListedDay } from './listed-jobs'

type Cell = OutputRow[number]

/** A column as the sheet "Columns" explains it. */
interface Explained {
  name: string
  meaning: string
  unit?: string
}

export interface LogSheet {
  name: string
  /** They may be made as they are read, and so can be read only once. */
  rows: Iterable<OutputRow>
  columns: Explained[]
}

/** A day without a clock has a summary, and one on the clock a report. */
export type SummedDay = ListedDay & { summary?: DaySummary; report?: DayReport }

type Column<Row> = [name: string, meaning: string, cell: (row: Row) => Cell, unit?: string]

const yesOrNo = (fact?: boolean): string => (fact ? 'yes' : 'no')
const rounded = (value?: number | null): Cell =>
  typeof value === 'number' ? Number(value.toPrecision(5)) : null

function* rowsOf<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): Generator<OutputRow> {
  yield columns.map(([header]) => header)
  for (const row of rows) yield columns.map(([, , cell]) => cell(row))
}

function sheetOf<Row>(name: string, columns: readonly Column<Row>[], rows: readonly Row[]): LogSheet {
  return {
    name,
    rows: rowsOf(columns, rows),
    columns: columns.map(([name, meaning, , unit]) => ({ name, meaning, unit })),
  }
}

export function summarySheet(days: readonly SummedDay[], { axis, jobs }: Words): LogSheet {
  const load = (
    name: string,
    meaning: string,
    key: 'value' | 'bound' | 'earliestFinish',
  ): Column<SummedDay> => [
    `${name} (${axis.unit})`,
    `${meaning} Empty on the clock.`,
    ({ summary }) => rounded(summary && summary[key] * axis.perLoad),
    axis.unit,
  ]
  const fairness = ({ summary, report }: SummedDay): Fairness =>
    report?.figures.fairness ?? fairnessOf(summary?.machines.map(({ load }) => load) ?? [])
  const off = ({ objective, value, bound }: DaySummary): number =>
    100 * (ratioToBound(parseObjective(objective), value, bound) - 1)
  const all = ({ listed, carriedOn }: SummedDay): DayJob[] => [...listed, ...carriedOn]
  const onClock: Column<SummedDay>[] = [
    [
      'orders finished',
      'Orders whose last step ended. The next five columns are about them.',
      ({ report }) => report?.figures.doneOrders,
    ],
    ['late orders', 'Those that ended after their due time.', ({ report }) => report?.figures.lateOrders],
    [
      'lateness (minutes)',
      'The sum of the times by which they were late.',
      ({ report }) => rounded(report?.figures.lateness),
      'minutes',
    ],
    [
      'lead time (minutes)',
      'The mean time from their arrival to their end.',
      ({ report }) => rounded(report?.figures.leadTime),
      'minutes',
    ],
    [
      'changeover (minutes)',
      'The sum of their changeovers.',
      ({ report }) => rounded(report?.figures.changeover),
      'minutes',
    ],
    [
      'makespan (minutes)',
      'From their first arrival to their last end.',
      ({ report }) => rounded(report?.figures.makespan),
      'minutes',
    ],
    [
      'assumed done',
      'Jobs that count as done by the plan, with nobody having said so.',
      ({ report }) => report?.jobs.assumed,
    ],
  ]
  return sheetOf<SummedDay>(
    'Summary',
    [
      ['day', 'The working day.', ({ label }) => label],
      ['state', 'Open or closed.', ({ open }) => (open ? 'open' : 'closed')],
      [
        jobs,
        `The ${jobs} that Allocations has under this day, before any search or filter.`,
        ({ listed }) => listed.length,
      ],
      [
        'overridden',
        'Those of them that Allocations marks as overridden.',
        ({ listed }) => listed.filter(({ lines }) => lines[0].isOverridden).length,
      ],
      ['objective', 'What the day was planned for.', ({ summary, report }) => (summary ?? report)?.objective],
      load('result', "The objective's value, with all that the day held.", 'value'),
      load('best possible', 'What no plan could have beaten, in hindsight.', 'bound'),
      load('plain rule', 'What "whoever finishes first" would have reached.', 'earliestFinish'),
      [
        'off the best (%)',
        'How far the result is from the best possible. Empty on the clock.',
        ({ summary }) => rounded(summary && off(summary)),
        '%',
      ],
      [
        'Jain',
        'Fairness of the loads: 1 when all are equal.',
        (day) => rounded(fairness(day).jain),
        '0 to 1',
      ],
      [
        'Gini',
        'Inequality of the loads: 0 when all are equal.',
        (day) => rounded(fairness(day).gini),
        '0 to 1',
      ],
      [
        'least / most',
        'The least load over the largest.',
        (day) => rounded(fairness(day).leastOverMost),
        '0 to 1',
      ],
      [
        'ended on the fallback',
        'Whether the fallback rule was in charge at the end.',
        ({ summary, report }) => yesOrNo((summary ?? report)?.fellBack),
      ],
      [
        'assigned',
        `The ${jobs} that were assigned on this day.`,
        (day) => all(day).filter(({ isCarried }) => !isCarried).length,
      ],
      [
        'carried in',
        'Those that it took over from the day before.',
        (day) => all(day).filter(({ isCarried }) => isCarried).length,
      ],
      [
        'carried on',
        `Those that it left to the next day of this workbook. So ${jobs} = assigned + carried in − carried on.`,
        ({ carriedOn }) => carriedOn.length,
      ],
      ...(days.some(({ clock }) => clock) ? onClock : []),
    ],
    days,
  )
}

export function loadSheet(days: readonly SummedDay[], words: Words): LogSheet {
  const { axis, jobs, machine, kind } = words
  const rows = days.flatMap(({ label, summary, report, listed, carriedOn }) => {
    const [own, left] = [listed, carriedOn].map((dayJobs) =>
      groupBy(
        dayJobs.flatMap(({ lines }) => [...new Set(lines.map((line) => line.machine))]),
        (name) => name,
      ),
    )
    const machines: { name: string; amount: number; load: number; capacity?: number; use?: number }[] =
      summary?.machines ??
      report?.machines.map(({ name, minutes, use }) => ({ name, amount: minutes, load: minutes, use })) ??
      []
    return machines.map((row) => ({
      ...row,
      label,
      listed: own.get(row.name)?.length ?? 0,
      carriedOn: left.get(row.name)?.length ?? 0,
    }))
  })
  type Row = (typeof rows)[number]
  const isShop = kind === 'shop'
  const use: Column<Row> = [
    'use (%)',
    'On the clock: that time over the time for which it was open.',
    ({ use }) => rounded(use && 100 * use),
    '%',
  ]
  return sheetOf<Row>(
    'Loads',
    [
      ['day', 'The working day.', ({ label }) => label],
      [machine, 'Its present name.', ({ name }) => name],
      [
        jobs,
        `The ${jobs} that Allocations has on it under this day, before any search or filter.`,
        ({ listed }) => listed,
      ],
      [
        isShop ? `${words.amount} (minutes)` : words.amount,
        `All that it held on this day, with what was carried on.${isShop ? ' On the clock: the time that it worked, changeovers included.' : ''}`,
        ({ amount }) => rounded(amount),
        isShop ? 'minutes' : "the data's own",
      ],
      [
        words.capacity,
        'What its amount is divided by to give its load.',
        ({ capacity }) => rounded(capacity),
      ],
      [
        `${words.load} (${axis.unit})`,
        `Its amount over its ${words.capacity}.`,
        ({ load }) => rounded(load * axis.perLoad),
        axis.unit,
      ],
      [
        'carried on',
        `Its ${jobs} that went on to the next day of this workbook.`,
        ({ carriedOn }) => carriedOn,
      ],
      ...(days.some(({ clock }) => clock) ? [use] : []),
    ],
    rows,
  )
}

export function eventSheet(entries: readonly EventEntry[], days: readonly LoggedDay[]): LogSheet {
  const labels = new Map(days.map(({ id, label }) => [id, label]))
  return sheetOf<EventEntry>(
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
