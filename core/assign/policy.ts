export const POLICIES = [
  'steered',
  'sampled',
  'fractional',
  'earliest-finish',
  'fastest',
  'worst-case',
] as const

export type Policy = (typeof POLICIES)[number]

/** The policies that use a model, and so have a guard. */
export function isLearned(policy: Policy): boolean {
  return policy === 'steered' || policy === 'sampled' || policy === 'fractional'
}
