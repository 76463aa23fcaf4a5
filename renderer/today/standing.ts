import { parseObjective, ratioToBound } from '../../core/problem/objective'
import { formatPercent } from '../shared/format'
import type { Words } from '../shared/words'

export function boundName(objective: string): string {
  return parseObjective(objective).maximise ? 'upper bound' : 'lower bound'
}

/** Such as "4.2% above the lower bound". */
export function distanceFromBound(objective: string, value: number, bound: number): string {
  const parsed = parseObjective(objective)
  const ratio = ratioToBound(parsed, value, bound)
  if (ratio < 1.0005) return `At the ${boundName(objective)}`
  return parsed.maximise
    ? `${formatPercent(1 - 1 / ratio)} below the bound`
    : `${formatPercent(ratio - 1)} above the bound`
}

/** How the day compares with the plain rule's result on the same jobs. */
export function leadOverPlain(objective: string, value: number, plain: number, words: Words): string {
  const lead = parseObjective(objective).maximise ? value - plain : plain - value
  if (Math.abs(lead) <= 0.0005 * Math.max(value, plain)) return 'Level with it'
  return `${words.formatLoad(Math.abs(lead))} ${lead > 0 ? 'ahead of' : 'behind'} it`
}
