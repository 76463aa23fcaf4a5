import type { Mapping } from '../columns/mapping'
import { ANSWERS, OpenQuestion } from '../findings'
import type { Cell } from '../sheet'

/** Whether a log has no times, and says only what each machine made in each shift. */
export function isShiftReport(mapping: Mapping): boolean {
  return mapping.has('shift') && !mapping.has('load') && !mapping.has('end')
}

/** Gives each row its shift's minutes, shared equally where a machine has several rows in one shift. */
export function shiftShareReader(mapping: Mapping): (cells: Cell[]) => number {
  const { table } = mapping
  const hours = table.findings.settle(
    'shiftHours',
    ANSWERS.shiftHours,
    table.choices.shiftHours?.toString(),
    () => {
      throw new OpenQuestion({
        about: 'shiftHours',
        cause: 'The log has no times. Each row seems to say what a machine made in one shift.',
        remedy: 'Say how long a shift is, or choose the column that holds the time taken.',
        answers: ANSWERS.shiftHours,
        place: table.place(table.header.rows[0].row, mapping.column('shift')),
      })
    },
  )
  table.findings.note(
    `Each row counts as a shift of ${hours} hours, or an equal share of one. That overstates a job that began or ended within a shift.`,
  )
  const keyOf = (cells: Cell[]): string =>
    (['day', 'shift', 'machine'] as const).map((field) => mapping.text(cells, field)).join('\n')
  const counts = new Map<string, number>()
  table.scan((cells) => Boolean(counts.set(keyOf(cells), (counts.get(keyOf(cells)) ?? 0) + 1)))
  return (cells) => (Number(hours) * 60) / (counts.get(keyOf(cells)) ?? 1)
}
