import type { Machine } from './job'

/**
 * What a machine gets when nothing gives its capacity: the median of the others, or the larger of the two in
 * the middle. Capacities are in the user's own unit, in which 1 could shut a machine out.
 */
export function usualCapacityOf(machines: readonly Pick<Machine, 'capacity'>[]): number {
  return machines.map(({ capacity }) => capacity).sort((a, b) => a - b)[machines.length >> 1] ?? 1
}
