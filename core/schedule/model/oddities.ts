import { isOutside } from '../../problem/job'
import { nameKey } from '../../problem/names'
import { quoteAll } from '../../tables/sheet'
import type { NamedProblem } from './build'

const NAMES_SHOWN = 3
/** What people write between two needs in place of ";" and "|". */
const JOINING_WORD = /[,+&]|\s(and|or|\/)\s/i

function some(names: readonly string[]): string {
  return quoteAll([...new Set(names)], NAMES_SHOWN)
}

/** The names in the shifts that no job uses. Beside a need that no file lists, one of them may be its misspelling. */
function unusedShifts(problems: readonly NamedProblem[]): string[] {
  const used = new Set(
    problems.flatMap(({ book }) => [...book.machines, ...book.resources.names]).map(nameKey),
  )
  const { shifts, resources = [] } = problems[0].book.setting.shop
  for (const { name } of resources) used.add(nameKey(name))
  return shifts.flatMap(({ machine }) => (machine && !used.has(nameKey(machine)) ? machine : []))
}

/** The resources that are needed for setups alone, where no job that needs them has a setup and nothing is changed over. */
function withoutSetups(problems: readonly NamedProblem[]): string[] {
  const [wanted, used] = [new Set<string>(), new Set<string>()]
  for (const { holds, optionHolds, optionSetup, book } of problems) {
    if (book.setting.shop.changeovers.length > 0) return []
    optionHolds.forEach((set, k) => {
      for (const { resource, amount, setupAmount } of holds[set])
        if (setupAmount > amount) (optionSetup[k] > 0 ? used : wanted).add(book.resources.names[resource])
    })
  }
  return [...wanted].filter((name) => !used.has(name))
}

/** What can be planned but is likely a mistake in the input, with how it is taken. One sentence for each kind. */
export function odditiesOf(problems: readonly NamedProblem[]): string[] {
  const [repeated, overdue, closed, uncounted, sentAway]: string[][] = [[], [], [], [], []]
  for (const { jobs, machines, calendars, before, due, arrival, optionMachine, book } of problems) {
    jobs.forEach((job, j) => {
      if (!job.after && before[j].some((earlier) => jobs[earlier].step === job.step))
        repeated.push(job.order ?? job.id)
      if (job.needs && isOutside(job)) sentAway.push(job.id)
      if (due[j] < arrival[j]) overdue.push(job.order ?? job.id)
    })
    for (const i of new Set(optionMachine))
      if ((book.unitOf(i) ?? 1) === 1 && calendars[i].nextOpen(0) === Infinity) closed.push(machines[i])
    const tools = new Set(
      book.setting.shop.tools ? jobs.map(({ family, type }) => nameKey(family ?? type ?? '')) : [],
    )
    uncounted.push(...book.uncounted.filter((name) => !tools.has(nameKey(name))))
  }
  const joined = uncounted.filter((name) => JOINING_WORD.test(name))
  const unused = uncounted.length > 0 ? unusedShifts(problems) : []
  const idle = withoutSetups(problems)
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
    joined.length > 0 &&
      `Some needs look like several, and are each taken as one name (${some(joined)}). Write ";" between those that are all needed, and "|" where one will do.`,
    unused.length > 0 &&
      `Some shifts are for names that no job uses (${some(unused)}). A person or tool without shifts under its own name is always there, so check the spelling.`,
    idle.length > 0 &&
      `Some people or tools are needed for setups (${some(idle)}), but their jobs have no setup times, so they hold up nothing. Give --changeovers, or a row for each job and machine with --map setup=HEADER.`,
    sentAway.length > 0 &&
      `Some steps have needs, but no machine (${some(sentAway)}). They are taken as sent away, and hold nothing; to hold a person or tool, give them a place of work and a time.`,
    hasNoDueTimes && 'No order has a due time, so none can be late, and short lead times decide.',
  ].filter((sentence) => sentence !== false)
}
