import { groupBy } from '../../../core/problem/group-by'
import type { Words } from '../../../core/words/words'
import { type Sheet, type SummedDay, type Column, rounded, sheetOf } from './sheet'

export function loadSheet(days: readonly SummedDay[], words: Words): Sheet {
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
