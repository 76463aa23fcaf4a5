import { powerOf } from '../problem/policy'
import { formatMinutes, formatNumber, formatPercent } from './format'

export type Kind = 'shop' | 'network' | 'share'

/** What one kind of workspace calls things, in lower case, and how it writes its numbers. */
export interface Words {
  kind: Kind
  workspace: string
  machine: string
  machines: string
  job: string
  jobs: string
  option: string
  options: string
  /** What a job adds to a machine. */
  amount: string
  /** A machine's total, over its capacity. */
  load: string
  capacity: string
  formatAmount(amount: number): string
  formatLoad(load: number): string
  /** For a chart's axis: multiply loads by `perLoad` to get `unit`s. */
  axis: { unit: string; perLoad: number }
}

/**
 * A shop's capacities may be given in any unit, so its loads are shown as the time that they would take
 * on a machine of the usual capacity.
 */
export function wordsFor(kind: Kind, usualCapacity = 1): Words {
  switch (kind) {
    case 'shop':
      return {
        kind,
        workspace: 'shop',
        machine: 'machine',
        machines: 'machines',
        job: 'job',
        jobs: 'jobs',
        option: 'machine',
        options: 'machines',
        amount: 'run time',
        load: 'load',
        capacity: 'capacity',
        formatAmount: formatMinutes,
        formatLoad: (load) => formatMinutes(load * usualCapacity),
        axis: { unit: 'hours', perLoad: usualCapacity / 60 },
      }
    case 'network':
      return {
        kind,
        workspace: 'network',
        machine: 'link',
        machines: 'links',
        job: 'request',
        jobs: 'requests',
        option: 'path',
        options: 'paths',
        amount: 'traffic',
        load: 'congestion',
        capacity: 'bandwidth',
        formatAmount: (amount) => formatNumber(amount),
        formatLoad: (load) => formatPercent(load),
        axis: { unit: '% of bandwidth', perLoad: 100 },
      }
    case 'share':
      return {
        kind,
        workspace: 'fair share',
        machine: 'person',
        machines: 'people',
        job: 'item',
        jobs: 'items',
        option: 'person',
        options: 'people',
        amount: 'value',
        load: 'share',
        capacity: 'entitlement',
        formatAmount: (amount) => formatNumber(amount),
        formatLoad: (load) => formatNumber(load),
        axis: { unit: 'value per entitlement', perLoad: 1 },
      }
  }
}

/** What an objective's value is called, such as "makespan". */
export function scoreName(objective: string, words: Words): string {
  if (objective === 'makespan') return words.kind === 'shop' ? 'makespan' : `highest ${words.load}`
  if (objective === 'maxmin') return `smallest ${words.load}`
  if (objective === 'nash') return `typical ${words.load}`
  return objective.startsWith('norm:') ? `combined ${words.load}` : `balanced ${words.load}`
}

const RULES = new Map([
  ['steered', 'Weights, looking ahead'],
  ['weights', 'Weights'],
  ['insertion', 'Plain rule'],
  ['split', 'Looking ahead, split'],
  ['sampled', 'Weights, by chance'],
  ['fractional', 'Weights, split'],
  ['earliest-finish', 'Earliest finish'],
  ['fastest', 'Fastest machine'],
  ['worst-case', 'Fallback rule'],
  ['as-done', 'As it was done'],
])
const OWN_RULES = new Map([
  ['network earliest-finish', 'Least congested path'],
  ['network fastest', 'Lightest path'],
  ['share earliest-finish', 'Whoever has least'],
  ['share fastest', 'Whoever values it most'],
])

export function policyName(policy: string, { kind }: Words): string {
  const power = powerOf(policy)
  if (power) return `Power rule (${power})`
  return OWN_RULES.get(`${kind} ${policy}`) ?? RULES.get(policy) ?? policy
}
