import { optionLabel, type Amount, type Job } from '../problem/job'
import type { AssignedEvent, Choice } from './events'

/** The options that a choice takes, each with its share. */
export function partsOf(choice: Choice): { option: number; share: number }[] {
  if (typeof choice === 'number') return [{ option: choice, share: 1 }]
  return choice.map((share, option) => ({ option, share })).filter(({ share }) => share > 0)
}

export function choiceOf(shares: number[]): Choice {
  const parts = partsOf(shares)
  return parts.length === 1 ? parts[0].option : shares
}

export function isOverride({ choice, recommended }: AssignedEvent): boolean {
  return String(choice) !== String(recommended)
}

/** What a choice adds to each machine that it uses. */
export function amountsOf(job: Job, choice: Choice): Amount[] {
  if (typeof choice === 'number' && job.options[choice].amounts.length === 1)
    return job.options[choice].amounts
  const loads = new Map<string, number>()
  for (const { option, share } of partsOf(choice))
    for (const { machine, load } of job.options[option].amounts)
      loads.set(machine, (loads.get(machine) ?? 0) + share * load)
  return Array.from(loads, ([machine, load]) => ({ machine, load }))
}

export function choiceLabel(job: Job, choice: Choice): string {
  if (typeof choice === 'number') return optionLabel(job.options[choice])
  return partsOf(choice)
    .toSorted((a, b) => b.share - a.share)
    .map(({ option, share }) => {
      const percent = share < 0.005 ? '<1' : Math.round(100 * share)
      return `${optionLabel(job.options[option])} ${percent}%`
    })
    .join(', ')
}
