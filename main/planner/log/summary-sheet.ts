import type { DaySummary } from '../../../core/events/events'
import { fairnessOf, type Fairness } from '../../../core/statistics/fairness'
import { parseObjective, ratioToBound } from '../../../core/problem/objective'
import type { Words } from '../../../core/words/words'
import type { DayJob } from './allocation'
import { type Sheet, type SummedDay, type Column, yesOrNo, rounded, sheetOf } from './sheet'

export function summarySheet(days: readonly SummedDay[], { axis, jobs }: Words): Sheet {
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
