export const POLICIES = [
  'steered',
  'split',
  'sampled',
  'fractional',
  'earliest-finish',
  'fastest',
  'worst-case',
] as const

export type Policy = (typeof POLICIES)[number]

/** The policies that use a model, and so have a guard. */
export function isLearned(policy: Policy): boolean {
  return isSteered(policy) || policy === 'sampled' || policy === 'fractional'
}

export function isSteered(policy: Policy): boolean {
  return policy === 'steered' || policy === 'split'
}

export function divides(policy: Policy): boolean {
  return policy === 'split' || policy === 'fractional'
}
