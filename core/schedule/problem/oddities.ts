import type { NamedProblem } from './build'
import { NONE } from './problem'

const NAMES_SHOWN = 3

function some(names: Iterable<string>): string {
  const all = [...new Set(names)]
  const more = all.length - NAMES_SHOWN
  return all.slice(0, NAMES_SHOWN).join(', ') + (more > 0 ? ` and ${more} more` : '')
}

/** What can be planned but is likely a mistake in the input, with how it is taken. One sentence for each kind. */
export function odditiesOf(problems: readonly NamedProblem[]): string[] {
  const [repeated, overdue, closed]: string[][] = [[], [], []]
  for (const { jobs, machines, calendars, previousStep, due, arrival, optionMachine } of problems) {
    jobs.forEach((job, j) => {
      const lower = previousStep[j]
      if (lower !== NONE && jobs[lower].step === job.step) repeated.push(job.order ?? job.id)
      if (lower === NONE && due[j] < arrival[j]) overdue.push(job.order ?? job.id)
    })
    for (const i of new Set(optionMachine))
      if (calendars[i].nextOpen(0) === Infinity) closed.push(machines[i])
  }
  const hasNoDueTimes = problems.every(
    ({ objective, due }) => objective === 'tardiness' && due.every((time) => time === Infinity),
  )
  return [
    repeated.length > 0 &&
      `Several jobs of one order have the same step, or none (${some(repeated)}). They run one after the other, as listed; if they may run side by side, give them orders of their own.`,
    overdue.length > 0 &&
      `Some orders are due before they arrive (${some(overdue)}), and are late whatever the plan. Check their dates.`,
    closed.length > 0 &&
      `Some machines have no shift left on some days (${some(closed)}), and get no work then. A machine with shift rows of its own does not get the general weekly ones.`,
    hasNoDueTimes && 'No order has a due time, so none can be late, and short lead times decide.',
  ].filter((sentence) => sentence !== false)
}
