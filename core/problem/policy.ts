/** `power-P` takes the option that least raises the sum of the loads to the power P. */
export const POWER_RULES = ['power-2', 'power-3', 'power-5', 'power-8', 'power-12', 'power-20'] as const

export const POLICIES = [
  'steered',
  'split',
  'sampled',
  'fractional',
  'earliest-finish',
  'fastest',
  'worst-case',
  'weights',
  ...POWER_RULES,
] as const

export type Policy = (typeof POLICIES)[number]

/** The policies that use a model, and so have a guard. */
export function isLearned(policy: Policy): boolean {
  return usesPrices(policy) || policy === 'sampled' || policy === 'fractional'
}

/** The learned policies that price the machines from α and today's loads. The paper's rule uses α alone. */
export function usesPrices(policy: Policy): boolean {
  return looksAhead(policy) || policy === 'weights'
}

export function looksAhead(policy: Policy): boolean {
  return policy === 'steered' || policy === 'split'
}

export function divides(policy: string): boolean {
  return policy === 'split' || policy === 'fractional'
}

/** The P of a power rule. */
export function powerOf(policy: string): number | undefined {
  return POWER_RULES.some((rule) => rule === policy) ? Number(policy.slice('power-'.length)) : undefined
}

/** Whether what was learned is being followed. */
export interface GuardStatus {
  state: 'following' | 'at-risk' | 'fallen-back' | 'no-model'
  reason: string
  /** The number of jobs that had been assigned when it fell back. */
  sinceJob: number | null
  forced: boolean
  /** 0 far from the threshold, 1 at it. */
  pressure: number
}
