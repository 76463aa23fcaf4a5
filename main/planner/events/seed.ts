import { mixHash } from '../../../core/problem/random'

/**
 * The seed of a day's lottery, from the day's number and the date on which it opens. It takes no chance
 * from the computer, because a workspace's first day gives advice before any event has stored its seed,
 * and that advice must outlast a restart.
 */
export function drawSeed(day: number, date: string): number {
  return mixHash(mixHash(0, day), Number(date.replaceAll('-', '')))
}
