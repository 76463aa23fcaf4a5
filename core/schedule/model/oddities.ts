import { nameKey } from '../../problem/names'
import type { NamedProblem } from './build'

const NAMES_SHOWN = 3

function some(names: Iterable<string>): string {
  const all = [...new Set(names)]
  const more = all.length - NAMES_SHOWN
  return all.slice(0, NAMES_SHOWN).join(', ') + (more > 0 ? ` and ${more} more` : '')
}

/** What can be planned but is likely a mistake in the input, with how it is taken. One sentence for each kind. */
export function odditiesOf(problems: readonly NamedProblem[]): string[] {
  const [repeated, overdue, closed, uncounted]: string[][] = [[], [], [], []]
  for (const { jobs, machines, calendars, before, due, arrival, optionMachine, book } of problems) {
    jobs.forEach((job, j) => {
      if (!job.after && before[j].some((earlier) => jobs[earlier].step === job.step))
        repeated.push(job.order ?? job.id)
      if (due[j] < arrival[j]) overdue.push(job.order ?? job.id)
    })
    for (const i of new Set(optionMachine))
      if ((book.unitOf(i) ?? 1) === 1 && calendars[i].nextOpen(0) === Infinity) closed.push(machines[i])
    const tools = new Set(
      book.setting.shop.tools ? jobs.map(({ family, type }) => nameKey(family ?? type ?? '')) : [],
    )
    uncounted.push(...book.uncounted.filter((name) => !tools.has(nameKey(name))))
  }
  const hasNoDueTimes = problems.every(
    ({ objective, due }) => objective === 'tardiness' && due.every((time) => time === Infinity),
  )
  return [
    repeated.length > 0 &&
      `Several jobs of one order have the same step, or none (${some(repeated)}). They run one after the other, as listed; if they may run side by side, give them orders of their own, or "-" in a column "after".`,
    overdue.length > 0 &&
      `Some orders are due before they arrive (${some(overdue)}), and are late whatever the plan. Check their dates.`,
    closed.length > 0 &&
      `Some machines have no shift left on some days (${some(closed)}), and get no work then. A machine with shift rows of its own does not get the general weekly ones.`,
    uncounted.length > 0 &&
      `Some people or tools are not listed (${some(uncounted)}), so there is taken to be one of each. Give --resources for other counts.`,
    hasNoDueTimes && 'No order has a due time, so none can be late, and short lead times decide.',
  ].filter((sentence) => sentence !== false)
}
