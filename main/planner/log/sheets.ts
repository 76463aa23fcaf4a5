import type { DaySummary } from '../../../core/desk/day/events'
import { fairnessOf } from '../../../core/evaluate/fairness'
import { parseObjective, ratioToBound } from '../../../core/problem/objective'
import type { Words } from '../../../core/words/words'
import type { OutputRow } from '../../files/write-table'
import { localStamp } from '../today/working-date'
import type { LoggedDay } from './days'
import type { LogEntry } from './entries'

interface SummedDay extends LoggedDay {
  summary: DaySummary
}

const yesOrNo = (fact: boolean): string => (fact ? 'yes' : 'no')
const rounded = (value: number): number => Number(value.toPrecision(5))

export function eventRows(entries: readonly LogEntry[], days: readonly LoggedDay[]): OutputRow[] {
  const labels = new Map(days.map(({ id, label }) => [id, label]))
  return [
    'day,recorded at,event,what,job,type,machine,recommended,overridden,reason,why,policy,model,guard,undone'.split(
      ',',
    ),
    ...entries.map((entry) => [
      ...[labels.get(entry.day), localStamp(new Date(entry.at)), entry.kind, entry.what],
      ...[entry.job, entry.type, entry.machine, entry.recommended],
      entry.kind === 'assigned' ? yesOrNo(entry.overridden) : null,
      ...[entry.reason, entry.why, entry.policy, entry.model, entry.guard, yesOrNo(entry.undone)],
    ]),
  ]
}

export function summaryRows(days: readonly SummedDay[], { axis, jobs }: Words): OutputRow[] {
  const loads = ['result', 'best possible', 'plain rule'].map((name) => `${name} (${axis.unit})`)
  return [
    [
      'day',
      'state',
      jobs,
      'overridden',
      'objective',
      ...loads,
      'off the best (%)',
      'Jain',
      'Gini',
      'least / most',
      'ended on the fallback',
    ],
    ...days.map(({ label, open, summary }) => {
      const { objective, value, bound, earliestFinish } = summary
      const { jain, gini, leastOverMost } = fairnessOf(summary.machines.map(({ load }) => load))
      const off = 100 * (ratioToBound(parseObjective(objective), value, bound) - 1)
      return [
        ...[label, open ? 'open' : 'closed', summary.jobs, summary.overridden, objective],
        ...[value, bound, earliestFinish].map((load) => rounded(load * axis.perLoad)),
        ...[off, jain, gini, leastOverMost].map(rounded),
        yesOrNo(summary.fellBack),
      ]
    }),
  ]
}

export function loadRows(days: readonly SummedDay[], words: Words): OutputRow[] {
  const amount = words.kind === 'shop' ? `${words.amount} (minutes)` : words.amount
  return [
    ['day', words.machine, words.jobs, amount, words.capacity, `${words.load} (${words.axis.unit})`],
    ...days.flatMap(({ label, summary }) =>
      summary.machines.map(({ name, jobs, amount, capacity, load }) => [
        ...[label, name, jobs],
        ...[amount, capacity, load * words.axis.perLoad].map(rounded),
      ]),
    ),
  ]
}
