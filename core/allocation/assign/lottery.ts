import type { PackedJobs } from '../../problem/packed'

interface Wish {
  machine: number
  option: number
  amount: number
}

/** For each machine that can gain from the job, the option that gives it most. */
function wishesOf({ optionStart, machine, load }: PackedJobs): Wish[] {
  const wishes = new Map<number, Wish>()
  for (let option = 0; option < optionStart.length - 1; option++)
    for (let a = optionStart[option]; a < optionStart[option + 1]; a++)
      if (load[a] > (wishes.get(machine[a])?.amount ?? 0))
        wishes.set(machine[a], { machine: machine[a], option, amount: load[a] })
  return [...wishes.values()]
}

/**
 * Appendix D's mix for shares: λ of the job is split evenly between the machines' wishes, so each
 * ends with at least λ/d of all that it could have had, and the objective at λ/d of its optimum.
 */
export function mixShares(shares: readonly number[], job: PackedJobs, lambda: number): number[] {
  const wishes = wishesOf(job)
  const mixed = shares.map((share) => (wishes.length ? (1 - lambda) * share : share))
  for (const { option } of wishes) mixed[option] += lambda / wishes.length
  return mixed
}

/**
 * The same mix for whole jobs: with chance λ, a machine drawn at random wins its wish. A winner that
 * already holds more than all its wins would have brought lets the job go. Every machine thus keeps
 * at least its winnings, and a day that goes well pays next to nothing for the guarantee.
 */
export class Lottery {
  private readonly winnings: number[] = []

  /** The option that the draw insists on, if any. `chance` is uniform in [0, 1). */
  claim(job: PackedJobs, amount: readonly number[], lambda: number, chance: number): number | undefined {
    const wish = draw(job, lambda, chance)
    const owed = wish && (this.winnings[wish.machine] ?? 0) + wish.amount > amount[wish.machine]
    return owed ? wish.option : undefined
  }

  record(job: PackedJobs, lambda: number, chance: number): void {
    const wish = draw(job, lambda, chance)
    if (wish) this.winnings[wish.machine] = (this.winnings[wish.machine] ?? 0) + wish.amount
  }
}

function draw(job: PackedJobs, lambda: number, chance: number): Wish | undefined {
  if (chance >= lambda) return undefined
  const wishes = wishesOf(job)
  return wishes[Math.floor((chance / lambda) * wishes.length)]
}
