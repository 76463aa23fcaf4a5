import { NO_FAMILY } from '../model/changeovers'
import type { Problem } from '../model/problem'

/** Finding the cheapest changeovers looks at every pair of families on every machine. Above this, it is left out. */
const MOST_PAIRS = 5_000_000

/** The changeovers that no plan avoids, spread over the jobs. */
export interface ChangeoverShares {
  /** The cheapest way into the job's family on this machine, divided among the family's jobs. */
  of(job: number, machine: number): number
  /** By machine: the most that it saves by being set up for one family already. */
  saving: Float64Array
  /** Whether every changeover is known to take whole minutes. */
  areWhole: boolean
}

export function changeoverShares({ family, changeovers, machineCount, setUpFor }: Problem): ChangeoverShares {
  const sizes = new Map<number, number>()
  for (const own of family) sizes.set(own, (sizes.get(own) ?? 0) + 1)
  const saving = new Float64Array(machineCount)
  if (changeovers.isEmpty || sizes.size ** 2 * machineCount > MOST_PAIRS)
    return { of: () => 0, saving, areWhole: changeovers.isEmpty }

  const families = [...sizes.keys()]
  const shares = new Float64Array(families.length * machineCount)
  let areWhole = true
  for (let i = 0; i < machineCount; i++)
    families.forEach((to, f) => {
      let cheapest = Infinity
      for (const from of [...families, setUpFor[i]]) {
        const minutes = changeovers.minutes(i, from, to)
        areWhole &&= Number.isInteger(minutes)
        // Only a job without a family, not a machine's unknown set-up, gives a free way in more than once.
        if (from !== to && (from !== NO_FAMILY || sizes.has(NO_FAMILY)))
          cheapest = Math.min(cheapest, minutes)
      }
      if (cheapest === Infinity) return
      shares[f * machineCount + i] = cheapest / (sizes.get(to) ?? 1)
      saving[i] = Math.max(saving[i], cheapest)
    })
  const numbers = new Map(families.map((own, f) => [own, f]))
  const row = family.map((own) => (numbers.get(own) ?? 0) * machineCount)
  return { of: (job, machine) => shares[row[job] + machine], saving, areWhole }
}
